package org.articula.motion;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.primitive.Primitive;
import org.articula.primitive.Primitives;

/** The equations of joints and of patches, which keep their surface. */
record LowerPairs(Tolerance tolerance) {
    /** Returns the joint that a patch with an area amounts to. */
    static Joint jointOf(Patch patch, Vec3 centre) {
        Surface surface = patch.surface();
        JointType type = JointType.REVOLUTE;
        if (surface instanceof Surface.Plane) {
            type = JointType.PLANAR;
        } else if (surface instanceof Surface.Cylinder) {
            type = JointType.CYLINDRICAL;
        } else if (surface instanceof Surface.Sphere) {
            type = JointType.SPHERICAL;
        }
        return Joint.of(
                type,
                patch.first(),
                patch.second(),
                new Axis(centre, surface.frame().zAxis()));
    }

    /** Returns a joint's equations, written as near to a point as its type allows, since long levers lose accuracy. */
    List<Measure> of(Joint joint, Vec3 near) {
        Axis axis =
                switch (joint.type()) {
                    case FIXED, PRISMATIC, PLANAR -> new Axis(near, joint.axis().direction());
                    case SPHERICAL -> joint.axis();
                    default ->
                        new Axis(joint.axis().nearestTo(near), joint.axis().direction());
                };
        List<Measure> measures = new ArrayList<>(of(joint.type(), axis));
        if (joint.type() == JointType.HELICAL) {
            measures.add(new Backlash(axis, joint.lead() / (2 * Math.PI)));
        }
        return measures;
    }

    /** Returns the equations of a type of joint; for a helical one, all but that of its thread. */
    List<Measure> of(JointType type, Axis axis) {
        if (type == JointType.SPHERICAL || type == JointType.PLANAR) {
            return mate(type == JointType.PLANAR ? Mate.Type.COPLANAR : Mate.Type.COINCIDENT, axis, axis, 0);
        }
        List<Measure> measures = new ArrayList<>(mate(Mate.Type.COAXIAL, axis, axis, 0));
        if (type == JointType.REVOLUTE || type == JointType.FIXED) {
            measures.add(Measure.slide(axis));
        }
        if (type == JointType.PRISMATIC || type == JointType.FIXED) {
            measures.add(new Turn(axis.direction()));
        }
        return measures;
    }

    /** Returns the equations of a mate whose features are given in the world. */
    List<Measure> mate(Mate.Type type, Axis a, Axis b, double value) {
        List<Measure> measures = new ArrayList<>();
        for (Primitive primitive : Primitives.of(type, a, b, value, tolerance)) {
            measures.add(new Measure.Violation(primitive));
        }
        return measures;
    }
}
