package org.articula.redundancy;

import java.util.Optional;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.joint.FreedomNamer;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Tangency;
import org.articula.result.Freedom;
import org.articula.result.Locator;

/**
 * A feature by what it can be out of line in.
 *
 * @param pivot about which to tilt it, so that it stays in line with the rest of its pair
 * @param direction its axis or normal, if it has one
 * @param centred whether it matters where across that direction it lies, as with a bore or a ball
 */
record Bearing(int pair, Locator locator, Vec3 pivot, Optional<Vec3> direction, boolean centred) {
    /** No designer tilts an axis by less than this on purpose. */
    private static final double MOST_TILT = Math.toRadians(2);
    /** An offset is a near miss up to this share of the distance between the features. */
    private static final double MOST_OFFSET = 0.02;
    /** Or, where they lie one within the other, up to this many length tolerances: half a millimetre. */
    private static final double MOST_ECCENTRIC = 500;

    /** How to move a feature into line. */
    record Snap(Bearing bearing, Pose pose, double offset, double tilt) {
        Constraint applied(Constraint constraint, Assembly assembly) {
            if (constraint instanceof Patch patch) {
                return new Patch(patch.first(), patch.second(), patch.surface().moved(pose), patch.region());
            }
            if (constraint instanceof PointContact point) {
                return new PointContact(
                        point.first(), point.second(), point.normal().moved(pose));
            }
            if (constraint instanceof Tangency line) {
                return new Tangency(
                        line.first(),
                        line.second(),
                        line.firstFlank().moved(pose),
                        line.secondFlank().moved(pose),
                        line.points().stream().map(pose::apply).toList());
            }
            if (constraint instanceof Joint joint) {
                return new Joint(
                        joint.type(),
                        joint.first(),
                        joint.second(),
                        joint.axis().moved(pose),
                        joint.lead(),
                        joint.name());
            }
            Mate mate = (Mate) constraint;
            return new Mate(
                    mate.type(),
                    mate.first(),
                    mate.second(),
                    moved(mate.a(), assembly.part(mate.first())),
                    moved(mate.b(), assembly.part(mate.second())),
                    mate.value());
        }

        private Axis moved(Axis feature, Part part) {
            return feature.moved(part.frame().inverse().times(pose).times(part.frame()));
        }
    }

    static Bearing of(int pair, Grip grip, Tolerance tolerance) {
        Freedom freedom = FreedomNamer.name(grip.free(), tolerance);
        boolean centred =
                switch (freedom.type()) {
                    case REVOLUTE, CYLINDRICAL, HELICAL, SPHERICAL, POINT_ON_LINE -> true;
                    default -> false;
                };
        return new Bearing(pair, grip.locator(), grip.free().frame().centre(), freedom.axis(), centred);
    }

    /** Returns how to bring this into line with a reference, if it is nearly so but not quite. */
    Optional<Snap> snapTo(Bearing reference, Tolerance tolerance) {
        if (reference.direction.isEmpty()) {
            return Optional.empty();
        }
        Axis line = new Axis(reference.locator.place(), reference.direction.get());
        Vec3 own = direction.orElse(line.direction());
        double cosine = own.dot(line.direction());
        boolean parallel = Math.abs(cosine) > Math.cos(MOST_TILT);
        if (!parallel && Math.abs(cosine) > Math.sin(MOST_TILT)) {
            return Optional.empty();
        }
        Vec3 wanted = parallel ? line.direction().times(Math.signum(cosine)) : own.across(line.direction());
        double tilt = own.angleTo(wanted) > tolerance.angle() ? own.angleTo(wanted) : 0;
        Vec3 place = locator.place();
        double span = place.distanceTo(line.origin());
        double offset = line.distanceTo(place);
        boolean coaxial = parallel
                && centred
                && reference.centred
                && offset <= Math.max(MOST_OFFSET * span, MOST_ECCENTRIC * tolerance.length());
        boolean shifted = coaxial && offset > tolerance.length() + tolerance.angle() * span;
        if (tilt == 0 && !shifted) {
            return Optional.empty();
        }
        Pose turn = tilt == 0
                ? Pose.IDENTITY
                : Pose.turn(new Axis(coaxial || !centred ? place : pivot, own.cross(wanted)), tilt);
        return Optional.of(new Snap(
                this,
                coaxial ? Pose.translation(line.nearestTo(place).minus(place)).times(turn) : turn,
                shifted ? offset : 0,
                tilt));
    }
}
