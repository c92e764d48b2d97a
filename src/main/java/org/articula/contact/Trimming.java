package org.articula.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Box;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.locus.Locus;

/** Cuts the locus of two unbounded surfaces down to what lies on both features. */
record Trimming(Encounter encounter, Locus locus, Tolerance tolerance) {
    /** Halving a crossing this often places it to a billionth of its edge. */
    private static final int HALVINGS = 30;

    /** A straight edge may cross a circle twice, so it is searched in pieces. */
    private static final int PIECES = 16;

    /** In tolerances: shorter stretches are corners that meet, and a point this near an outline is on it. */
    private static final double HAIR = 5;

    /** A cone has no normal at its apex, so a line ends this share of its length before it. */
    private static final double SHORT_OF_APEX = 0.01;

    private static final double TURN = 2 * Math.PI;

    private record Range(double from, double to) {}

    /** Returns the points that stand for each connected stretch. */
    List<List<Vec3>> stretches() {
        if (locus instanceof Locus.Spot spot) {
            Vec3 point = spot.point();
            Vec3 normal = encounter.first().flank().outwardAt(point);
            Vec3 one = normal.perpendicular();
            return encounter.covers(point) && withinEither(point, List.of(one, normal.cross(one)))
                    ? List.of(List.of(point))
                    : List.of();
        }
        List<List<Vec3>> stretches = new ArrayList<>();
        for (Range range : covered(cuts())) {
            double middle = (range.from() + range.to()) / 2;
            if ((range.to() - range.from()) * scale() > hair()
                    && withinEither(locus.at(middle), List.of(across(middle)))) {
                stretches.add(locus instanceof Locus.Circle circle ? arc(circle, range) : ends(range));
            }
        }
        return stretches;
    }

    private double hair() {
        return HAIR * tolerance.length();
    }

    private double scale() {
        return locus instanceof Locus.Circle circle ? circle.radius() : 1;
    }

    /** Where both faces end, it is their edges that meet, and those hold nothing. */
    private boolean withinEither(Vec3 point, List<Vec3> directions) {
        return Stream.of(encounter.first(), encounter.second())
                .anyMatch(side -> directions.stream()
                        .map(direction -> direction.times(hair()))
                        .allMatch(step -> side.spans(point.plus(step)) && side.spans(point.minus(step))));
    }

    /** Returns the unit vector in the common tangent plane that is square to the curve. */
    private Vec3 across(double parameter) {
        Vec3 point = locus.at(parameter);
        // On a circle as on a line, the chord between two points is parallel to the tangent midway.
        Vec3 tangent = locus.at(parameter + 1).minus(locus.at(parameter - 1));
        Vec3 across = encounter.first().flank().outwardAt(point).cross(tangent);
        return across.length() == 0 ? across : across.unit();
    }

    /** Returns in order the ends of the curve and every parameter at which it may cross an outline. */
    private double[] cuts() {
        Placed smaller = encounter.smaller();
        boolean line = locus instanceof Locus.Line;
        double middle = line ? locus.parameterOf(smaller.centre()) : 0;
        double half = line ? smaller.size() / 2 + smaller.reach().diagonal() / 2 : Math.PI;
        Box box = line
                ? Box.around(locus.points(middle - half, middle + half)).grown(hair())
                : Box.around(locus.points(-half, half)).grown(hair() + scale() / PIECES);
        List<Double> cuts = new ArrayList<>(List.of(middle - half, middle + half));
        if (scale() > hair()
                && box.intersects(encounter.first().reach())
                && box.intersects(encounter.second().reach())) {
            for (Placed side : List.of(encounter.first(), encounter.second())) {
                side.edgesNear(box).forEach(edge -> addCrossings(edge, cuts));
                if (line && side.flank().surface() instanceof Surface.Cone cone) {
                    cuts.add(locus.parameterOf(cone.frame().position()));
                }
            }
            return cuts.stream()
                    .mapToDouble(Double::doubleValue)
                    .filter(cut -> cut >= middle - half && cut <= middle + half)
                    .sorted()
                    .toArray();
        }
        return new double[0];
    }

    private void addCrossings(Edge edge, List<Double> cuts) {
        double before = aside(edge.from());
        if (Math.abs(before) <= hair()) {
            cuts.add(locus.parameterOf(edge.from()));
        }
        int pieces = locus instanceof Locus.Circle && !edge.bent() ? PIECES : 1;
        for (int i = 1; i <= pieces; i++) {
            double after = aside(edge.at((double) i / pieces));
            if (before * after < 0 && Math.abs(after - before) > tolerance.length()) {
                cuts.add(locus.parameterOf(crossing(edge, (i - 1.0) / pieces, (double) i / pieces, before)));
            }
            before = after;
        }
    }

    private Vec3 crossing(Edge edge, double from, double to, double signAtStart) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (aside(edge.at(middle)) * signAtStart > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return edge.at(low);
    }

    /** Returns how far a point lies to one side of the curve. */
    private double aside(Vec3 point) {
        double parameter = locus.parameterOf(point);
        // A line keeps one normal, which is read away from any apex.
        double where = locus instanceof Locus.Line
                ? locus.parameterOf(encounter.smaller().centre())
                : parameter;
        return point.minus(locus.at(parameter)).dot(across(where));
    }

    /** Joins the intervals between cuts that lie on both features, also across the seam of a circle. */
    private List<Range> covered(double[] cuts) {
        List<Range> ranges = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            if ((cuts[i] - cuts[i - 1]) * scale() > tolerance.length()
                    && encounter.covers(locus.at((cuts[i - 1] + cuts[i]) / 2))) {
                boolean joins =
                        !ranges.isEmpty() && abut(ranges.get(ranges.size() - 1).to(), cuts[i - 1]);
                ranges.add(new Range(joins ? ranges.remove(ranges.size() - 1).from() : cuts[i - 1], cuts[i]));
            }
        }
        if (locus instanceof Locus.Circle
                && ranges.size() > 1
                && abut(ranges.get(ranges.size() - 1).to(), ranges.get(0).from() + TURN)) {
            ranges.set(
                    0,
                    new Range(
                            ranges.remove(ranges.size() - 1).from() - TURN,
                            ranges.get(0).to()));
        }
        return ranges;
    }

    private boolean abut(double end, double start) {
        return Math.abs(start - end) * scale() <= hair();
    }

    private List<Vec3> arc(Locus.Circle circle, Range range) {
        if (abut(range.to(), range.from() + TURN)) {
            return circle.points();
        }
        double middle = (range.from() + range.to()) / 2;
        return abut(range.to(), range.from() + Math.PI)
                ? circle.points(middle - Math.PI / 2, middle + Math.PI / 2)
                : circle.points(range.from(), range.to());
    }

    private List<Vec3> ends(Range range) {
        double step = SHORT_OF_APEX * (range.to() - range.from());
        return locus.points(
                range.from() + (isApex(range.from()) ? step : 0), range.to() - (isApex(range.to()) ? step : 0));
    }

    private boolean isApex(double parameter) {
        return Stream.of(encounter.first(), encounter.second())
                .anyMatch(side -> side.flank().surface() instanceof Surface.Cone cone
                        && cone.frame().position().distanceTo(locus.at(parameter)) <= hair());
    }
}
