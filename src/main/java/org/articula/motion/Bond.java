package org.articula.motion;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;

/**
 * A constraint as the motion solver needs it, in world coordinates.
 *
 * @param constraint the constraint, or for a patch with an area the joint that it amounts to
 * @param sites where it acts on its first and on its second part; empty if it holds only directions
 * @param size the diameter of a contact, else 0
 */
record Bond(Constraint constraint, List<Vec3> sites, double size) {
    static List<Bond> of(List<Constraint> constraints, Assembly assembly) {
        return constraints.stream().map(constraint -> of(constraint, assembly)).toList();
    }

    static Bond of(Constraint constraint, Assembly assembly) {
        if (constraint instanceof Patch patch) {
            Footprint footprint = Footprint.of(patch, assembly.tolerance());
            Constraint kept = footprint.trace().isEmpty() ? LowerPairs.jointOf(patch, footprint.centre()) : patch;
            return at(kept, footprint.centre(), footprint.size());
        } else if (constraint instanceof Joint joint) {
            boolean anywhere = joint.type() == JointType.PRISMATIC || joint.type() == JointType.FIXED;
            return anywhere
                    ? new Bond(joint, List.of(), 0)
                    : at(joint, joint.axis().origin(), 0);
        } else if (constraint instanceof PointContact point) {
            return at(point, point.normal().origin(), 0);
        } else if (constraint instanceof Tangency tangency) {
            Box box = Box.around(tangency.points());
            double radius = Math.min(
                    Spine.radiusAt(
                            tangency.firstFlank().surface(), tangency.points().get(0)),
                    Spine.radiusAt(
                            tangency.secondFlank().surface(), tangency.points().get(0)));
            return at(tangency, box.centre(), Math.max(box.diagonal(), Double.isFinite(radius) ? 2 * radius : 0));
        }
        return of((Mate) constraint, assembly);
    }

    private static Bond of(Mate mate, Assembly assembly) {
        Axis a = mate.a().moved(assembly.part(mate.first()).frame());
        Axis b = mate.b().moved(assembly.part(mate.second()).frame());
        Mate placed = new Mate(mate.type(), mate.first(), mate.second(), a, b, mate.value());
        return switch (mate.type()) {
            case PARALLEL, PERPENDICULAR, ANGLE -> new Bond(placed, List.of(), 0);
            default -> new Bond(placed, List.of(a.origin(), b.origin()), Math.abs(mate.value()));
        };
    }

    private static Bond at(Constraint constraint, Vec3 site, double size) {
        return new Bond(constraint, List.of(site, site), size);
    }

    /** Returns whether the displacements that it allows form a group, as those of a hinge or a slide do. */
    boolean isLowerPair() {
        return constraint instanceof Joint
                || (constraint instanceof Mate mate
                        && switch (mate.type()) {
                            case COAXIAL, COPLANAR, COINCIDENT, PARALLEL -> true;
                            default -> false;
                        });
    }

    /** Returns the quantities that it keeps as they are; a mate keeps them at 0. */
    List<Measure> measures(Vec3 near, Tolerance tolerance) {
        if (constraint instanceof Joint joint) {
            return new LowerPairs(tolerance).of(joint, near);
        } else if (constraint instanceof Mate mate) {
            return new LowerPairs(tolerance).mate(mate.type(), mate.a(), mate.b(), mate.value());
        } else if (constraint instanceof PointContact point) {
            return List.of(Measure.slide(point.normal()));
        } else if (constraint instanceof Tangency tangency) {
            return HigherPairs.of(tangency, tolerance);
        }
        Patch curve = (Patch) constraint;
        return Footprint.of(curve, tolerance).trace().stream()
                .<Measure>map(point -> new Gap(curve.surface(), point))
                .toList();
    }
}
