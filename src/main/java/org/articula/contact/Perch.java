package org.articula.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;

/**
 * Tells whether an edge or corner of one feature rests on a feature of another part. No contact is made of that, only a warning.
 *
 * @param rider the feature whose outline may rest on the seat
 */
record Perch(Placed rider, Body riderBody, Placed seat, Body seatBody, Tolerance tolerance) {
    /** A mesh leaves its surface at up to about 15°, so a lesser slope is level. */
    private static final double LEVEL = Math.sin(Math.toRadians(15));

    /** In tolerances: a point this near an outline is on it. */
    private static final double HAIR = 5;

    /** Each step keeps two thirds, so these place the lowest point to a ten-millionth of its edge. */
    private static final int NARROWINGS = 40;

    static boolean isAmong(List<Encounter> encounters, BodyPair pair, Tolerance tolerance) {
        return encounters.stream()
                .anyMatch(near -> new Perch(near.first(), pair.first(), near.second(), pair.second(), tolerance).rests()
                        || new Perch(near.second(), pair.second(), near.first(), pair.first(), tolerance).rests());
    }

    private boolean rests() {
        if (rider.flank().surface() instanceof Surface.Cone cone) {
            Vec3 apex = cone.frame().position();
            if (restsAt(apex, apex)) {
                return true;
            }
        }
        return rider.edgesNear(seat.reach().grown(tolerance.length())).stream().anyMatch(this::restsOn);
    }

    private boolean restsOn(Edge edge) {
        double start = seat.clearance(edge.from());
        double middle = seat.clearance(edge.at(0.5));
        double end = seat.clearance(edge.to());
        double highest = Math.max(middle, Math.max(start, end));
        double lowest = Math.min(middle, Math.min(start, end));
        // Between the samples, a convex function falls no further than it does from one to another.
        if (lowest - (highest - lowest) > tolerance.length() || highest < -tolerance.length()) {
            return false;
        }
        boolean lying = highest <= tolerance.length() && lowest >= -tolerance.length();
        return (lying ? betweenCrossings(edge) : List.of(0.0, 1.0, lowestOf(edge)))
                .stream()
                        .anyMatch(fraction -> restsAt(
                                edge.at(fraction),
                                edge.from().plus(edge.to().minus(edge.from()).times(fraction))));
    }

    private double lowestOf(Edge edge) {
        double low = 0;
        double high = 1;
        for (int i = 0; i < NARROWINGS; i++) {
            double third = (high - low) / 3;
            if (seat.clearance(edge.at(low + third)) < seat.clearance(edge.at(high - third))) {
                high -= third;
            } else {
                low += third;
            }
        }
        return low;
    }

    /** Returns a fraction in each stretch into which the seat's outline cuts an edge that lies on its surface. */
    private List<Double> betweenCrossings(Edge edge) {
        Vec3 chord = edge.to().minus(edge.from());
        Vec3 across = chord.cross(seat.flank().outwardAt(edge.at(0.5)));
        List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
        for (Edge outline : seat.edgesNear(edge.bounds().grown(tolerance.length()))) {
            double before = outline.from().minus(edge.from()).dot(across);
            double after = outline.to().minus(edge.from()).dot(across);
            if ((before < 0) != (after < 0)) {
                double cut =
                        outline.at(before / (before - after)).minus(edge.from()).dot(chord) / chord.dot(chord);
                cuts.add(Math.max(0, Math.min(1, cut)));
            }
        }
        Collections.sort(cuts);
        return IntStream.range(1, cuts.size())
                .mapToObj(i -> (cuts.get(i - 1) + cuts.get(i)) / 2)
                .toList();
    }

    /** Judges a point of the rider, given also where its mesh has that point. A rider that goes on into the seat overlaps it. */
    private boolean restsAt(Vec3 point, Vec3 onMesh) {
        if (Math.abs(seat.clearance(point)) > tolerance.length() || !seat.covers(point)) {
            return false;
        }
        Vec3 up = seat.flank().outwardAt(point);
        if (!isWithinSeat(point) && !isInGroove(point, up)) {
            return false;
        }
        List<Vec3> around = cornersAround(riderBody, rider.pose(), onMesh);
        return around.stream().anyMatch(corner -> seat.clearance(corner) > tolerance.length())
                && around.stream().noneMatch(corner -> slope(onMesh, corner, up) < -LEVEL || isSunk(corner));
    }

    /** A hollow seat curves up, so a corner may lie beyond its surface with no overlap near the touch. */
    private boolean isSunk(Vec3 corner) {
        boolean curvesUp = seat.flank().hollow() && !(seat.flank().surface() instanceof Surface.Plane);
        return !curvesUp && seat.clearance(corner) < -2 * tolerance.length();
    }

    private boolean isWithinSeat(Vec3 point) {
        double hair = HAIR * tolerance.length();
        return seat.edgesNear(new Box(point, point).grown(hair)).stream()
                .allMatch(edge -> edge.distanceTo(point) > hair);
    }

    /** On the seat's outline only edges meet, unless the next face rises from there. */
    private boolean isInGroove(Vec3 point, Vec3 up) {
        return cornersAround(seatBody, seat.pose(), point).stream()
                .anyMatch(corner -> slope(point, corner, up) > LEVEL);
    }

    /** Returns the far corners of the triangles of a body's mesh that hold a point. */
    private List<Vec3> cornersAround(Body body, Pose pose, Vec3 point) {
        return body.trianglesNear(pose.toLocal(point), 2 * tolerance.length()).stream()
                .flatMap(triangle -> triangle.moved(pose).corners().stream())
                .filter(corner -> corner.distanceTo(point) > HAIR * tolerance.length())
                .toList();
    }

    private static double slope(Vec3 from, Vec3 to, Vec3 up) {
        return to.minus(from).unit().dot(up);
    }
}
