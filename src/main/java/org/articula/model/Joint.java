package org.articula.model;

import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;

/**
 * A declared two-sided lower pair.
 *
 * @param type one of {@link #TYPES}
 * @param axis the line of the joint; for a planar joint the normal, and for a spherical one only the origin counts
 * @param lead the advance per right-handed turn of a helical joint, else 0
 * @param name what to call it in results, or empty to have a name made
 */
public record Joint(JointType type, String first, String second, Axis axis, double lead, String name)
        implements Constraint {
    /** The types that can be declared. Build the others from mates. */
    public static final List<JointType> TYPES = List.of(
            JointType.FIXED,
            JointType.REVOLUTE,
            JointType.PRISMATIC,
            JointType.HELICAL,
            JointType.CYLINDRICAL,
            JointType.SPHERICAL,
            JointType.PLANAR);

    /** Rejects other types, and a lead on any but a helical joint. */
    public Joint {
        if (!TYPES.contains(type)) {
            throw new InputException("a " + type.label() + " joint cannot be declared; build it from mates");
        }
        if (!Double.isFinite(lead) || (type == JointType.HELICAL) == (lead == 0)) {
            throw new InputException("a helical joint needs a finite lead other than 0, and no other joint has one");
        }
    }

    /** Returns a joint of any type but helical. */
    public static Joint of(JointType type, String first, String second, Axis axis) {
        return new Joint(type, first, second, axis, 0, "");
    }

    /** Returns a hinge. */
    public static Joint revolute(String first, String second, Axis axis) {
        return of(JointType.REVOLUTE, first, second, axis);
    }

    /** Returns a screw that advances by {@code lead} per right-handed turn. */
    public static Joint helical(String first, String second, Axis axis, double lead) {
        return new Joint(JointType.HELICAL, first, second, axis, lead, "");
    }

    /** Returns a weld at a point. */
    public static Joint fixed(String first, String second, Vec3 at) {
        return of(JointType.FIXED, first, second, new Axis(at, Vec3.Z));
    }

    /** Returns a copy with the name to use in results. */
    public Joint named(String name) {
        return new Joint(type, first, second, axis, lead, name);
    }

    /** Returns independent motions that span what the joint allows. */
    public List<Twist> twists() {
        Vec3 along = axis.direction();
        return switch (type) {
            case REVOLUTE -> List.of(Twist.rotation(axis));
            case PRISMATIC -> List.of(Twist.translation(along));
            case HELICAL -> List.of(Twist.screw(axis, lead / (2 * Math.PI)));
            case CYLINDRICAL -> List.of(Twist.rotation(axis), Twist.translation(along));
            case SPHERICAL ->
                Stream.of(Vec3.X, Vec3.Y, Vec3.Z)
                        .map(direction -> Twist.rotation(new Axis(axis.origin(), direction)))
                        .toList();
            case PLANAR ->
                List.of(
                        Twist.rotation(axis),
                        Twist.translation(along.perpendicular()),
                        Twist.translation(along.cross(along.perpendicular())));
            default -> List.of();
        };
    }
}
