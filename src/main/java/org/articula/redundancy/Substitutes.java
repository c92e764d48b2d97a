package org.articula.redundancy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.articula.cone.PairCone;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.joint.FreedomNamer;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.result.Freedom;
import org.articula.screw.Directions;
import org.articula.screw.TwistSpace;
import org.articula.text.Words;

/** The looser features that could stand in for one, the most familiar first. */
final class Substitutes {
    /** Directions nearer to parallel than this, as a sine, suggest no new slot. */
    private static final double DISTINCT = 0.01;

    private final Assembly assembly;
    private final Constraint original;
    private final Vec3 place;
    private final List<Substitute> all = new ArrayList<>();

    /** A replacement, or none, with the motions that it allows and its name. */
    record Substitute(List<Constraint> constraints, TwistSpace free, String words) {}

    private Substitutes(Assembly assembly, Constraint original, Vec3 place) {
        this.assembly = assembly;
        this.original = original;
        this.place = place;
    }

    /**
     * Returns those that allow all that some features do, and more.
     *
     * @param free what the features allow together
     * @param neighbours places towards which a slot may run
     */
    static List<Substitute> of(List<Grip> grips, TwistSpace free, List<Vec3> neighbours, Assembly assembly) {
        Tolerance tolerance = assembly.tolerance();
        Grip main = grips.get(0);
        Freedom freedom = FreedomNamer.name(free, tolerance);
        Vec3 place =
                switch (freedom.type()) {
                    case REVOLUTE, CYLINDRICAL, HELICAL, LINE_ON_PLANE ->
                        freedom.line().orElseThrow().nearestTo(main.locator().place());
                    case SPHERICAL, UNIVERSAL, POINT_ON_LINE -> freedom.origin().orElseThrow();
                    default -> main.locator().place();
                };
        Substitutes found =
                new Substitutes(assembly, main.locator().constraints().get(0), place);
        found.all.add(new Substitute(List.of(), TwistSpace.all(free.frame()), ""));
        found.addAround(
                freedom.axis()
                        .or(() -> FreedomNamer.name(main.free(), tolerance).axis())
                        .orElse(Vec3.Z),
                neighbours);
        return found.all.stream()
                .filter(looser -> looser.free().dimension() > free.dimension()
                        && looser.free().plus(free, tolerance).dimension()
                                == looser.free().dimension())
                .toList();
    }

    private void addAround(Vec3 axis, List<Vec3> neighbours) {
        List<Vec3> across = new ArrayList<>();
        Stream.concat(
                        neighbours.stream()
                                .map(other -> other.minus(place))
                                .filter(way -> way.cross(axis).length() > DISTINCT * way.length()),
                        Directions.across(List.of(axis)).stream())
                .map(way -> way.across(axis).unit())
                .flatMap(way -> Stream.of(way, axis.cross(way)))
                .filter(way ->
                        across.stream().allMatch(other -> other.cross(way).length() > DISTINCT))
                .forEachOrdered(across::add);
        List<Vec3> directions = Stream.concat(Stream.of(axis), across.stream()).toList();
        addJoint(JointType.SPHERICAL, axis, "a ball joint");
        for (Vec3 direction : directions) {
            String line = Words.line(direction);
            addJoint(JointType.REVOLUTE, direction, "a hinge about " + line);
            addJoint(JointType.PRISMATIC, direction, "a slide along " + line);
            addJoint(JointType.CYLINDRICAL, direction, "a pin that can turn and slide along " + line);
            addJoint(JointType.PLANAR, direction, "a flat slide across " + line);
            addMate(
                    Mate.Type.POINT_ON_LINE,
                    direction,
                    direction,
                    "a short or crowned pin that can tilt and slide along " + line);
            addMate(Mate.Type.POINT_ON_PLANE, direction, direction, "one point that is held only along " + line);
        }
        for (Vec3 slot : across) {
            addMate(Mate.Type.LINE_ON_PLANE, axis, axis.cross(slot), "a pin in a slot along " + Words.line(slot));
            addMate(Mate.Type.LINE_ON_PLANE, slot, axis, "a line that is held along " + Words.line(slot));
        }
        if (original instanceof Patch patch && patch.surface() instanceof Surface.Plane) {
            addPoints(patch, across);
        }
    }

    /** Adds one-sided stand-ins for a face. */
    private void addPoints(Patch face, List<Vec3> across) {
        Function<Vec3, Constraint> at =
                point -> new PointContact(face.first(), face.second(), new Axis(point, face.normal(0, 0)));
        add(List.of(at.apply(place)), "one point of contact");
        for (Vec3 line : across) {
            Vec3 half = line.times(Push.of(face).stream()
                            .mapToDouble(push -> push.point().minus(place).dot(line))
                            .max()
                            .orElseThrow()
                    / 2);
            add(
                    List.of(at.apply(place.minus(half)), at.apply(place.plus(half))),
                    "two points of contact in a row along " + Words.line(line));
        }
    }

    private void addJoint(JointType type, Vec3 direction, String words) {
        add(List.of(Joint.of(type, original.first(), original.second(), new Axis(place, direction))), words);
    }

    /** Puts the point or line on the second part, which is the pin where there is one. */
    private void addMate(Mate.Type type, Vec3 own, Vec3 other, String words) {
        Axis a = new Axis(place, own)
                .moved(assembly.part(original.second()).frame().inverse());
        Axis b = new Axis(place, other)
                .moved(assembly.part(original.first()).frame().inverse());
        add(List.of(new Mate(type, /* first= */ original.second(), /* second= */ original.first(), a, b, 0)), words);
    }

    private void add(List<Constraint> constraints, String words) {
        all.add(new Substitute(constraints, PairCone.of(constraints, assembly).free(), words));
    }
}
