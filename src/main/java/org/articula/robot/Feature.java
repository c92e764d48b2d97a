package org.articula.robot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Mate;
import org.articula.model.PointContact;
import org.articula.model.Tangency;

/** What a link brings to a higher pair or a mate, told by the motions that leave it in place: a ball is its centre, and a roller its axis. */
record Feature(Kind kind, Axis axis) {
    /** Those that are surest of where a turn's axis lies come first. */
    enum Kind {
        POINT,
        LINE,
        /** A cone or a torus, which can turn about its axis but not slide along it. */
        RING,
        PLANE,
        DIRECTION
    }

    /** The features of a constraint's two parts. */
    record Touch(Feature first, Feature second) {
        Touch swapped() {
            return new Touch(second, first);
        }
    }

    /** Returns the features of a constraint, or nothing for a patch or a joint, which any motion that it allows at first keeps for good. */
    static Optional<Touch> of(Constraint constraint, Assembly assembly) {
        if (constraint instanceof Tangency tangency) {
            Vec3 near = Box.around(tangency.points()).centre();
            return Optional.of(new Touch(
                    of(tangency.firstFlank().surface(), near),
                    of(tangency.secondFlank().surface(), near)));
        }
        if (constraint instanceof PointContact contact) {
            return Optional.of(
                    new Touch(new Feature(Kind.PLANE, contact.normal()), new Feature(Kind.POINT, contact.normal())));
        }
        if (constraint instanceof Mate mate) {
            List<Kind> kinds = kindsOf(mate.type());
            return Optional.of(new Touch(
                    new Feature(
                            kinds.get(0),
                            mate.a().moved(assembly.part(mate.first()).frame())),
                    new Feature(
                            kinds.get(1),
                            mate.b().moved(assembly.part(mate.second()).frame()))));
        }
        return Optional.empty();
    }

    private static Feature of(Surface surface, Vec3 near) {
        Axis axis = new Axis(surface.frame().position(), surface.frame().zAxis());
        if (surface instanceof Surface.Sphere) {
            return new Feature(Kind.POINT, axis);
        }
        if (surface instanceof Surface.Plane) {
            return new Feature(Kind.PLANE, new Axis(near, axis.direction()));
        }
        return new Feature(
                surface instanceof Surface.Cylinder ? Kind.LINE : Kind.RING,
                new Axis(axis.nearestTo(near), axis.direction()));
    }

    private static List<Kind> kindsOf(Mate.Type type) {
        return switch (type) {
            case COAXIAL -> List.of(Kind.LINE, Kind.LINE);
            case COPLANAR -> List.of(Kind.PLANE, Kind.PLANE);
            case COINCIDENT, DISTANCE -> List.of(Kind.POINT, Kind.POINT);
            case PARALLEL, PERPENDICULAR, ANGLE -> List.of(Kind.DIRECTION, Kind.DIRECTION);
            case POINT_ON_LINE -> List.of(Kind.POINT, Kind.LINE);
            case POINT_ON_PLANE -> List.of(Kind.POINT, Kind.PLANE);
            case LINE_ON_PLANE -> List.of(Kind.LINE, Kind.PLANE);
        };
    }

    /** Returns the axes about which it can turn and stay in place; where they could lie anywhere, through the given point. */
    List<Axis> turns(Vec3 pivot) {
        return switch (kind) {
            case POINT ->
                Directions.WORLD.stream()
                        .map(direction -> new Axis(axis.origin(), direction))
                        .toList();
            case LINE, RING -> List.of(new Axis(axis.origin(), Directions.along(axis.direction())));
            case PLANE, DIRECTION -> List.of(new Axis(pivot, Directions.along(axis.direction())));
        };
    }

    /** Returns the directions in which it can slide and stay in place. */
    List<Vec3> slides() {
        Vec3 across = axis.direction().perpendicular();
        return switch (kind) {
            case POINT, RING -> List.of();
            case LINE -> List.of(Directions.along(axis.direction()));
            case PLANE -> Directions.spanning(List.of(across, axis.direction().cross(across)));
            case DIRECTION -> Directions.WORLD;
        };
    }

    /** Returns motions that span all those which leave it in place. */
    List<Twist> symmetries() {
        return Stream.concat(
                        turns(axis.origin()).stream().map(Twist::rotation),
                        slides().stream().map(Twist::translation))
                .toList();
    }
}
