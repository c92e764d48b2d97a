package org.articula.locus;

import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/** Finds where two surfaces touch without being the same surface. */
public final class Loci {
    private Loci() {}

    /**
     * Returns the places where two surfaces may touch.
     *
     * @param near the middle of the region of interest, where lines are measured
     * @param size the length of that region, which decides what counts as parallel
     */
    public static List<Locus> between(Side a, Side b, Vec3 near, double size, Tolerance tolerance) {
        if (isBall(b) || isBall(a)) {
            return isBall(b) ? ofBall(a, b, tolerance) : ofBall(b, a, tolerance);
        }
        if (isRing(b) || isRing(a)) {
            return isRing(b) ? ofRing(a, b, tolerance) : ofRing(b, a, tolerance);
        }
        Rulings rulings = new Rulings(near, size, tolerance);
        if (b.ruled() && !b.hollow() && (a.ruled() || a.flat())) {
            return rulings.between(a, b);
        }
        if (a.ruled() && !a.hollow() && (b.ruled() || b.flat())) {
            return rulings.between(b, a);
        }
        return List.of();
    }

    private static boolean isBall(Side side) {
        return side.surface() instanceof Surface.Sphere && !side.hollow();
    }

    private static boolean isRing(Side side) {
        return side.surface() instanceof Surface.Torus && !side.hollow();
    }

    /** A ball touches wherever the seat is nearest to its centre, which is a whole circle if that lies on a line of symmetry. */
    private static List<Locus> ofBall(Side seat, Side ball, Tolerance tolerance) {
        Surface surface = seat.surface();
        Vec3 centre = ball.surface().frame().position();
        double radius = ball.radiusAt(centre);
        if (Math.abs(seat.clearance(centre) - radius) > tolerance.length()) {
            return List.of();
        }
        if (surface instanceof Surface.Sphere) {
            if (centre.distanceTo(surface.frame().position()) <= tolerance.length()) {
                return List.of();
            }
        } else if (!seat.flat() && surface.axis().distanceTo(centre) <= tolerance.length()) {
            return List.of(circleThrough(seat.nearestTo(centre), surface.frame()));
        }
        if (surface instanceof Surface.Torus race) {
            Vec3 inTube = tubeCentre(race, centre.minus(race.frame().position()));
            if (inTube.distanceTo(centre) <= tolerance.length()) {
                Vec3 outward = inTube.minus(race.frame().position());
                Pose meridian = Pose.frame(inTube, outward.cross(race.frame().zAxis()), outward);
                return List.of(new Locus.Circle(meridian, race.minorRadius()));
            }
        }
        return List.of(new Locus.Spot(seat.nearestTo(centre)));
    }

    /** A ring is a ball swept round its axis: it touches a coaxial seat all round, and a tilted plane with its lowest ball. */
    private static List<Locus> ofRing(Side seat, Side ring, Tolerance tolerance) {
        Surface.Torus torus = (Surface.Torus) ring.surface();
        Surface surface = seat.surface();
        boolean parallel = surface instanceof Surface.Sphere
                || surface.frame().zAxis().cross(torus.frame().zAxis()).length()
                        <= tolerance.relativeAt(torus.majorRadius());
        boolean tilted = seat.flat() && !parallel;
        Vec3 centre = tubeCentre(
                torus,
                tilted ? seat.outwardAt(Vec3.ZERO).negated() : torus.frame().xAxis());
        if (Math.abs(seat.clearance(centre) - torus.minorRadius()) > tolerance.length()) {
            return List.of();
        }
        if (tilted) {
            return List.of(new Locus.Spot(seat.nearestTo(centre)));
        }
        double offset = surface instanceof Surface.Sphere
                ? torus.axis().distanceTo(surface.frame().position())
                : surface.axis().distanceTo(torus.frame().position());
        boolean sameTube = surface instanceof Surface.Torus groove
                && seat.hollow()
                && groove.minorRadius() - torus.minorRadius() <= tolerance.length();
        return parallel && !sameTube && (seat.flat() || offset <= tolerance.length())
                ? List.of(circleThrough(seat.nearestTo(centre), torus.frame()))
                : List.of();
    }

    private static Vec3 tubeCentre(Surface.Torus torus, Vec3 towards) {
        return torus.frame()
                .position()
                .plus(towards.across(torus.frame().zAxis()).unit().times(torus.majorRadius()));
    }

    private static Locus circleThrough(Vec3 point, Pose frame) {
        Axis axis = new Axis(frame.position(), frame.zAxis());
        return new Locus.Circle(new Pose(axis.nearestTo(point), frame.rotation()), axis.distanceTo(point));
    }
}
