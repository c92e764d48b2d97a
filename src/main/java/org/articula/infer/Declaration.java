package org.articula.infer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.articula.brep.CadPart;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.json.JsonValue;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.result.Freedom;

/** One joint of a side file. What it leaves out is taken from what was found between the two links. */
final class Declaration {
    private final JsonValue entry;
    private final Rulings rulings;
    private final int first;
    private final int second;
    private final Optional<JointType> type;

    Declaration(JsonValue entry, Rulings rulings) {
        this.entry = entry.allow("between", "type", "origin", "axis", "frame", "lead", "name");
        this.rulings = rulings;
        List<JsonValue> between = Roster.pair(entry.get("between"));
        first = rulings.one(between.get(0).text(), between.get(0));
        second = rulings.one(between.get(1).text(), between.get(1));
        type = entry.find("type").map(name -> name.choice("joint type", Joint.TYPES, JointType::label));
    }

    private boolean isFixed() {
        return type.equals(Optional.of(JointType.FIXED));
    }

    void impose(Draft draft) {
        boolean together = draft.link(first) == draft.link(second);
        if (isFixed() ? !together && !draft.weld(first, second) : together) {
            throw entry.fault(draft.both(first, second) + " cannot both be fixed to each other and have a joint");
        }
        if (!isFixed() && type.isPresent()) {
            draft.keepApart(first, second);
        }
    }

    /**
     * Puts the joint in the place of what was found.
     *
     * @param shared the axes that the two links have in common
     */
    void declare(Verdict verdict, List<Mount> mounts, List<PatternRule.Share> shared, Draft draft) {
        if (isFixed()) {
            return;
        }
        Optional<Mount> found = mounts.stream()
                .filter(mount -> draft.links(mount.first(), mount.second()).equals(links(draft)))
                .findFirst();
        JointType chosen = type.or(() -> found.map(Mount::type))
                .orElseThrow(() ->
                        entry.fault("no joint was found between " + draft.both(first, second) + "; give its \"type\""));
        Axis axis =
                axis(chosen, found.map(Mount::axis).or(() -> centreOf(shared)).or(() -> drawnAxis(draft)));
        double lead = entry.find("lead").map(JsonValue::number).orElse(0.0);
        String name = entry.find("name").map(JsonValue::text).orElse("");
        List<CadPart> parts = rulings.model().parts();
        verdict.replace(
                new Mount(first, second, chosen, axis, 0, false, Rule.FIT, "it is declared", Map.of()),
                entry.checked(() -> new Joint(
                        chosen, parts.get(first).name(), parts.get(second).name(), axis, lead, name)));
    }

    Couple links(Draft draft) {
        return draft.links(first, second);
    }

    private Axis axis(JointType chosen, Optional<Axis> found) {
        Pose frame = entry.find("frame")
                .map(name -> rulings.model()
                        .parts()
                        .get(rulings.one(name.text(), name))
                        .placement())
                .orElse(Pose.IDENTITY);
        boolean slides = chosen == JointType.PRISMATIC || chosen == JointType.PLANAR;
        Vec3 direction = entry.find("axis")
                .map(axis -> frame.rotate(axis.direction()))
                .or(() -> found.map(Axis::direction))
                .or(() -> Optional.of(Vec3.Z).filter(any -> chosen == JointType.SPHERICAL))
                .orElseThrow(() -> entry.fault("the geometry shows no axis here; give \"axis\" and \"origin\""));
        Vec3 origin = entry.find("origin")
                .map(point -> frame.apply(point.vector()))
                .or(() -> found.map(Axis::origin))
                .or(() -> Optional.of(
                                rulings.model().parts().get(second).placement().position())
                        .filter(any -> slides))
                .orElseThrow(() -> entry.fault("the geometry shows no axis here; give \"origin\""));
        return new Axis(origin, direction);
    }

    /** The middle of a bolt circle is where a flange turns. */
    private static Optional<Axis> centreOf(List<PatternRule.Share> shared) {
        List<Axis> axes = shared.stream().map(share -> share.stack().axis()).toList();
        if (axes.isEmpty()
                || !axes.stream()
                        .allMatch(axis ->
                                Limits.parallel(axis.direction(), axes.get(0).direction()))) {
            return Optional.empty();
        }
        Vec3 sum = axes.stream().map(Axis::origin).reduce(Vec3.ZERO, Vec3::plus);
        return Optional.of(new Axis(sum.times(1.0 / axes.size()), axes.get(0).direction()));
    }

    /** Drawn contacts give the axis of a joint of their own type, such as the normal of a planar one. */
    private Optional<Axis> drawnAxis(Draft draft) {
        Freedom drawn = draft.seam(first, second).drawnFreedom();
        return drawn.line().filter(line -> type.equals(Optional.of(drawn.type())));
    }
}
