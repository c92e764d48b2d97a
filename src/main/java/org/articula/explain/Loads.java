package org.articula.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Inertia;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.mobility.Lift;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Part;
import org.articula.result.Seating;
import org.articula.result.Velocity;
import org.articula.screw.ScrewFrame;
import org.articula.text.Words;

/** Tells whether gravity or given wrenches keep the parts seated. */
public final class Loads {
    /** Steel, in kg/m³. */
    private static final double DEFAULT_DENSITY = 7850;

    private final Mobility mobility;
    private final Lift lift;
    private final Assembly assembly;
    private final ScrewFrame[] frames;

    public Loads(Mobility mobility, Lift lift) {
        this.mobility = mobility;
        this.lift = lift;
        assembly = mobility.linkage().assembly();
        frames = Velocities.framesOf(mobility.linkage());
    }

    /** Returns a mass that fills a frame, for a part of which nothing more is known. */
    static Inertia filling(ScrewFrame frame, double mass) {
        return new Inertia(1, frame.centre(), new Vec3(1, 1, 1).times(frame.size() * frame.size()), Vec3.ZERO)
                .times(mass);
    }

    /** Loads each part with its weight, and some with more. */
    public Seating under(Vec3 gravity, Map<String, Wrench> applied) {
        if (!gravity.isFinite()
                || !applied.values().stream()
                        .allMatch(
                                load -> load.force().isFinite() && load.moment().isFinite())) {
            throw new InputException("a load must be finite");
        }
        List<Optional<Inertia>> known =
                assembly.parts().stream().map(this::massOf).toList();
        BitSet ground = mobility.ground();
        List<String> shapeless =
                namesOf(part -> !ground.get(part) && known.get(part).isEmpty());
        if (gravity.length() > 0
                && applied.isEmpty()
                && !shapeless.isEmpty()
                && shapeless.size() + ground.cardinality() == known.size()) {
            throw new InputException("gravity needs solids, and there are none for " + Words.list(shapeless)
                    + "; give the weights as loads");
        }
        double lightest = known.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Inertia::mass)
                .min()
                .orElse(1);
        List<Inertia> masses = IntStream.range(0, known.size())
                .mapToObj(part -> known.get(part).orElse(filling(frames[part], lightest)))
                .toList();
        List<Wrench> loads = new ArrayList<>();
        known.forEach(mass -> loads.add(mass.map(own -> Wrench.forceAt(own.centre(), gravity.times(own.mass())))
                .orElse(Wrench.ZERO)));
        applied.forEach((part, load) -> loads.set(
                assembly.indexOf(part), loads.get(assembly.indexOf(part)).plus(load)));
        Descent descent = new Descent(mobility, lift, masses, loads);
        Map<String, Velocity> starts = new LinkedHashMap<>();
        for (int part = 0; part < known.size(); part++) {
            if (!descent.startOf(part).equals(Twist.ZERO)) {
                starts.put(
                        assembly.parts().get(part).name(),
                        Velocities.of(descent.startOf(part), frames[part], assembly.tolerance()));
            }
        }
        List<Warning> warnings = new ArrayList<>(lift.warnings());
        if (gravity.length() > 0) {
            warn(warnings, "With no solids, these are taken to weigh nothing", shapeless);
        } else if (!starts.isEmpty()) {
            warn(warnings, "How they start depends on masses, which are guessed for parts with no solids", shapeless);
        }
        warn(warnings, "With no density, these are taken to be steel", takenAsSteel());
        warn(
                warnings,
                "These have too many freedoms to solve at once, so theirs is one way to start rather than the very one",
                namesOf(descent::lumped));
        return new Seating(starts, namesOf(descent::undecided), warnings);
    }

    /** Returns the parts without a density where others have one. With none at all, any one material gives the same balance. */
    private List<String> takenAsSteel() {
        BitSet ground = mobility.ground();
        List<Part> parts = assembly.parts();
        return parts.stream().noneMatch(part -> part.density().isPresent())
                ? List.of()
                : namesOf(part -> !ground.get(part)
                        && parts.get(part).shape().isPresent()
                        && parts.get(part).density().isEmpty());
    }

    private Optional<Inertia> massOf(Part part) {
        double cubicMetres = Math.pow(assembly.unit().millimetres() / 1000, 3);
        return part.shape()
                .filter(shape -> shape.volume() > 0)
                .map(shape -> shape.inertia()
                        .moved(part.frame())
                        .times(cubicMetres * part.density().orElse(DEFAULT_DENSITY)));
    }

    private List<String> namesOf(IntPredicate chosen) {
        return IntStream.range(0, frames.length)
                .filter(chosen)
                .mapToObj(part -> assembly.parts().get(part).name())
                .toList();
    }

    private static void warn(List<Warning> warnings, String message, List<String> parts) {
        if (!parts.isEmpty()) {
            warnings.add(new Warning(message + ": " + Words.list(parts) + ".", parts));
        }
    }
}
