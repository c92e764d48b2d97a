package org.articula.view;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;
import org.articula.result.Freedom;
import org.articula.result.LinkJoint;

/** The equations that keep one joint closed under finite motion. Each is a sum of measures that must keep its value. */
final class Bond {
    private final Assembly assembly;
    private final String first;
    private final String second;
    private final List<List<Measure>> equations = new ArrayList<>();

    private Bond(Assembly assembly, String first, String second) {
        this.assembly = assembly;
        this.first = first;
        this.second = second;
    }

    /**
     * Patches and declared joints each allow a group of motions, so together they allow exactly the lower pair that they
     * were named as. Any other constraint may only look like one at this pose, and is followed for itself.
     */
    static List<List<Measure>> of(LinkJoint joint, Vec3 contacts, Assembly assembly) {
        List<Constraint> constraints = joint.pairs().stream()
                .flatMap(pair -> pair.constraints().stream())
                .toList();
        Freedom freedom = joint.freedom();
        if (Joint.TYPES.contains(freedom.type())
                && constraints.stream().allMatch(each -> each instanceof Patch || each instanceof Joint)) {
            Axis axis =
                    new Axis(freedom.origin().orElse(contacts), freedom.axis().orElse(Vec3.Z));
            Bond bond = new Bond(assembly, joint.first(), joint.second());
            bond.lowerPair(
                    freedom.type(),
                    freedom.type() == JointType.SPHERICAL ? axis : new Axis(axis.nearestTo(contacts), axis.direction()),
                    freedom.lead());
            return bond.equations;
        }
        List<List<Measure>> equations = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Bond bond = new Bond(assembly, constraint.first(), constraint.second());
            bond.follow(constraint);
            equations.addAll(bond.equations);
        }
        return equations;
    }

    static List<Measure> of(Coupling coupling) {
        Measure driven = coupling.type() == Coupling.Type.GEAR
                ? Measure.turn(coupling.carrier(), coupling.second(), coupling.secondAxis())
                : Measure.slide(coupling.carrier(), coupling.second(), coupling.secondAxis());
        return List.of(
                driven,
                Measure.turn(coupling.carrier(), coupling.first(), coupling.firstAxis())
                        .times(-coupling.ratio()));
    }

    private void follow(Constraint constraint) {
        if (constraint instanceof Joint joint) {
            lowerPair(joint.type(), joint.axis(), joint.lead());
        } else if (constraint instanceof Patch patch) {
            lowerPair(symmetryOf(patch.surface()), patch.surface().axis(), 0);
        } else if (constraint instanceof PointContact point) {
            keep(Measure.slide(first, second, point.normal()));
        } else if (constraint instanceof Tangency tangency) {
            Touch.measures(tangency).forEach(this::keep);
        } else if (constraint instanceof Mate mate) {
            mate(
                    mate.type(),
                    mate.a().moved(assembly.part(first).frame()),
                    mate.b().moved(assembly.part(second).frame()));
        }
    }

    private static JointType symmetryOf(Surface surface) {
        if (surface instanceof Surface.Plane) {
            return JointType.PLANAR;
        }
        if (surface instanceof Surface.Cylinder) {
            return JointType.CYLINDRICAL;
        }
        return surface instanceof Surface.Sphere ? JointType.SPHERICAL : JointType.REVOLUTE;
    }

    private void lowerPair(JointType type, Axis axis, double lead) {
        Measure slide = Measure.slide(first, second, axis);
        Measure turn = Measure.turn(first, second, axis);
        if (type != JointType.SPHERICAL) {
            parallel(axis, axis);
        }
        if (type != JointType.PLANAR) {
            onLine(axis.origin(), axis);
        }
        switch (type) {
            case FIXED -> List.of(slide, turn).forEach(this::keep);
            case PRISMATIC -> keep(turn);
            case REVOLUTE, SPHERICAL, PLANAR -> keep(slide);
            case HELICAL -> equations.add(List.of(slide, turn.times(-lead / (2 * Math.PI))));
            default -> {}
        }
    }

    /** The values need not be given, since each measure keeps the one that it has. */
    private void mate(Mate.Type type, Axis a, Axis b) {
        switch (type) {
            case COAXIAL -> lowerPair(JointType.CYLINDRICAL, b, 0);
            case COPLANAR -> lowerPair(JointType.PLANAR, b, 0);
            case COINCIDENT -> lowerPair(JointType.SPHERICAL, b, 0);
            case PARALLEL -> parallel(a, b);
            case PERPENDICULAR, ANGLE -> angle(a, b);
            case DISTANCE -> distance(a, b);
            case POINT_ON_LINE -> onLine(a.origin(), b);
            case POINT_ON_PLANE -> onPlane(a.origin(), b.direction());
            case LINE_ON_PLANE -> {
                angle(a, b);
                onPlane(a.origin(), b.direction());
            }
        }
    }

    private void angle(Axis a, Axis b) {
        if (a.direction().cross(b.direction()).length() > assembly.tolerance().angle()) {
            keep(Measure.tilt(first, second, a, b.direction()));
        } else {
            parallel(a, b);
        }
    }

    private void distance(Axis a, Axis b) {
        double distance = a.origin().distanceTo(b.origin());
        if (distance > assembly.tolerance().length()) {
            keep(Measure.gap(first, second, new Surface.Sphere(Pose.translation(a.origin()), distance), b.origin()));
        } else {
            lowerPair(JointType.SPHERICAL, b, 0);
        }
    }

    private void parallel(Axis a, Axis b) {
        across(b).forEach(direction -> keep(Measure.tilt(first, second, a, direction)));
    }

    /** Keeps a point of the first part on a line of the second. */
    private void onLine(Vec3 point, Axis line) {
        across(line).forEach(direction -> onPlane(point, direction));
    }

    private void onPlane(Vec3 point, Vec3 normal) {
        keep(Measure.slide(second, first, new Axis(point, normal)));
    }

    /** Returns two directions at right angles to a line and to each other. */
    static List<Vec3> across(Axis line) {
        Vec3 x = line.direction().perpendicular();
        return List.of(x, line.direction().cross(x));
    }

    private void keep(Measure measure) {
        equations.add(List.of(measure));
    }
}
