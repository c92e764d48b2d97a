package org.articula.redundancy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.articula.cone.PairCone;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Vec3;
import org.articula.graph.Effort;
import org.articula.mobility.Lift;
import org.articula.mobility.Linkage;
import org.articula.mobility.Mobility;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.motion.FiniteMobility;
import org.articula.result.Relaxation;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;
import org.articula.work.Lazy;

/** The few parts and pairs that fight over one redundancy, as an assembly of their own in which changes are cheap to try. Whatever keeps their motions keeps those of the whole. */
final class Draft {
    /** Of a pair with more features than this, only the least ones are tried, and others as those go. */
    private static final int MOST_FEATURES = 8;
    /** Slots are tried towards this many other features. */
    private static final int MOST_NEIGHBOURS = 3;

    /** A trial that only finite motion turns down is at a singular pose, where it costs about this many others. */
    private static final long SINGULAR = 30;

    private final boolean aroundLoop;
    private final Effort effort;
    private Mobility mobility;

    private record Option(List<Grip> replaced, Substitutes.Substitute by, int loosening, int removes) {}

    Draft(Assembly assembly, boolean aroundLoop, Effort effort) {
        this.aroundLoop = aroundLoop;
        this.effort = effort;
        BitSet ground = new BitSet();
        assembly.ground().forEach(part -> ground.set(assembly.indexOf(part)));
        mobility = new Mobility(Linkage.of(assembly, Progress.NONE), ground);
    }

    /** Returns an assembly with a change made. */
    static Assembly changed(Assembly assembly, List<Relaxation> changes) {
        // Two equal contacts may both be there, and only one of them is to go.
        Set<Constraint> gone = Collections.newSetFromMap(new IdentityHashMap<>());
        Assembly.Builder builder = assembly.toBuilder();
        for (Relaxation change : changes) {
            change.replaced().forEach(locator -> gone.addAll(locator.constraints()));
            builder.addAll(change.replacement());
        }
        return builder.removeConstraints(gone::contains).build();
    }

    /** Makes the change that removes most, again and again, and returns those made. */
    List<Relaxation> relax() {
        List<Relaxation> made = new ArrayList<>();
        while ((!aroundLoop || mobility.redundancy() > 0) && effort.allows(size())) {
            Optional<Relaxation> change = best();
            if (change.isEmpty()) {
                break;
            }
            made.add(change.get());
        }
        return made;
    }

    private int size() {
        return mobility.linkage().assembly().constraints().size();
    }

    private Optional<Relaxation> best() {
        Linkage linkage = mobility.linkage();
        List<Option> options = options();
        options.sort(Comparator.comparingInt((Option option) -> -option.loosening())
                .thenComparingInt(option -> -option.removes()));
        Lazy<Integer> cone = new Lazy<>(() -> Lift.of(mobility).dimension());
        Lazy<Integer> finite = new Lazy<>(() -> new FiniteMobility(mobility).dimension());
        for (Option option : options) {
            if (!effort.allows(size())) {
                break;
            }
            Relaxation change = new Relaxation(
                    option.replaced().stream().map(Grip::locator).toList(),
                    option.by().constraints(),
                    option.by().words(),
                    option.removes());
            Mobility after =
                    new Mobility(linkage.edited(changed(linkage.assembly(), List.of(change))), mobility.ground());
            if (after.dimension() == mobility.dimension() && Lift.of(after).dimension() == cone.get()) {
                if (new FiniteMobility(after).dimension() == finite.get()) {
                    mobility = after;
                    return Optional.of(change);
                }
                effort.allows(SINGULAR * size());
            }
        }
        return Optional.empty();
    }

    /** Returns the changes that would loosen a pair of a loop, or that would leave a lone pair as it is. The later pairs and lesser features come first. */
    private List<Option> options() {
        Linkage linkage = mobility.linkage();
        List<List<Grip>> pairs = new ArrayList<>();
        for (PairCone pair : linkage.pairs()) {
            pairs.add(
                    0,
                    Grip.of(pair.constraints(), linkage.assembly()).stream()
                            .sorted(Comparator.comparingInt(grip -> grip.free().dimension()))
                            .toList());
        }
        List<Vec3> places = pairs.stream()
                .flatMap(List::stream)
                .map(grip -> grip.locator().place())
                .toList();
        List<Option> options = new ArrayList<>();
        for (List<Grip> grips : pairs) {
            if (aroundLoop) {
                addOptions(grips, grips, places, options);
            }
            for (int i = grips.size() - 1; grips.size() > 1 && i >= Math.max(0, grips.size() - MOST_FEATURES); i--) {
                addOptions(grips, List.of(grips.get(i)), places, options);
            }
        }
        return options;
    }

    private void addOptions(List<Grip> grips, List<Grip> replaced, List<Vec3> places, List<Option> options) {
        Assembly assembly = mobility.linkage().assembly();
        if (!effort.allows(grips.size())) {
            return;
        }
        Vec3 own = replaced.get(0).locator().place();
        List<Vec3> neighbours = places.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(place -> -place.distanceTo(own)))
                .limit(MOST_NEIGHBOURS)
                .toList();
        TwistSpace before = common(grips);
        List<Grip> rest =
                grips.stream().filter(grip -> !replaced.contains(grip)).toList();
        TwistSpace others = rest.isEmpty() ? TwistSpace.all(before.frame()) : common(rest);
        int rows = replaced.stream()
                .mapToInt(grip -> ScrewFrame.WIDTH - grip.free().dimension())
                .sum();
        for (Substitutes.Substitute by : Substitutes.of(replaced, common(replaced), neighbours, assembly)) {
            int loosening = TwistSpace.common(List.of(others, by.free()), assembly.tolerance())
                            .dimension()
                    - before.dimension();
            if (aroundLoop ? loosening > 0 && loosening <= mobility.redundancy() : loosening == 0) {
                options.add(new Option(
                        replaced,
                        by,
                        loosening,
                        rows - (ScrewFrame.WIDTH - by.free().dimension())));
            }
        }
    }

    private TwistSpace common(List<Grip> grips) {
        return TwistSpace.common(
                grips.stream().map(Grip::free).toList(), mobility.linkage().tolerance());
    }
}
