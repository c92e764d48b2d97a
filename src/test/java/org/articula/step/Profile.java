package org.articula.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/** A closed outline of lines and arcs in a plane, always counter-clockwise. */
public record Profile(List<Segment> segments) {
    /**
     * A line, or an arc if {@code sweep} is not zero.
     *
     * @param sweep the angle about {@code centre}, counter-clockwise
     */
    public record Segment(Vec3 from, Vec3 to, Vec3 centre, double sweep) {
        Segment reversed() {
            return new Segment(to, from, centre, -sweep);
        }

        double radius() {
            return from.distanceTo(centre);
        }

        double area() {
            return (from.cross(to).z() + radius() * radius() * (sweep - Math.sin(sweep))) / 2;
        }
    }

    /** An outline being drawn. */
    public static final class Pen {
        private final List<Segment> segments = new ArrayList<>();
        private final Vec3 start;
        private Vec3 at;

        private Pen(Vec3 start) {
            this.start = start;
            this.at = start;
        }

        public Pen lineTo(double x, double y) {
            return draw(new Vec3(x, y, 0), Vec3.ZERO, 0);
        }

        /** Turns about a centre, counter-clockwise for positive degrees. */
        public Pen arcAbout(double x, double y, double degrees) {
            Vec3 centre = new Vec3(x, y, 0);
            double sweep = Math.toRadians(degrees);
            Vec3 to = Pose.turn(new Axis(centre, Vec3.Z), sweep).apply(at);
            return draw(to.distanceTo(start) < 1e-9 ? start : to, centre, sweep);
        }

        /** Ends with a line back to the start, unless the pen is there. */
        public Profile close() {
            if (!at.equals(start)) {
                draw(start, Vec3.ZERO, 0);
            }
            return new Profile(segments);
        }

        private Pen draw(Vec3 to, Vec3 centre, double sweep) {
            segments.add(new Segment(at, to, centre, sweep));
            at = to;
            return this;
        }
    }

    public Profile {
        segments = List.copyOf(segments.stream().mapToDouble(Segment::area).sum() < 0 ? reversed(segments) : segments);
    }

    public static Pen from(double x, double y) {
        return new Pen(new Vec3(x, y, 0));
    }

    /** Takes x and y of each corner. */
    public static Profile polygon(double... xy) {
        Pen pen = from(xy[0], xy[1]);
        for (int i = 2; i < xy.length; i += 2) {
            pen.lineTo(xy[i], xy[i + 1]);
        }
        return pen.close();
    }

    public static Profile rectangle(double x0, double y0, double x1, double y1) {
        return polygon(x0, y0, x1, y0, x1, y1, x0, y1);
    }

    /** Returns a circle of one edge, which extrudes to one face with a seam. */
    public static Profile circle(double x, double y, double radius) {
        return from(x + radius, y).arcAbout(x, y, 360).close();
    }

    /** Returns a circle of two edges, as many CAD systems write it. */
    public static Profile splitCircle(double x, double y, double radius) {
        return from(x + radius, y).arcAbout(x, y, 180).arcAbout(x, y, 180).close();
    }

    /** Returns a slot or a link along x, with round ends about (x0, y) and (x1, y). */
    public static Profile slot(double x0, double x1, double y, double radius) {
        return from(x0, y - radius)
                .lineTo(x1, y - radius)
                .arcAbout(x1, y, 180)
                .lineTo(x0, y + radius)
                .arcAbout(x0, y, 180)
                .close();
    }

    /** Returns a hexagon about the origin. */
    public static Profile hexagon(double acrossFlats) {
        double h = acrossFlats / 2;
        double r = acrossFlats / Math.sqrt(3);
        return polygon(r, 0, r / 2, h, -r / 2, h, -r, 0, -r / 2, -h, r / 2, -h);
    }

    static List<Segment> reversed(List<Segment> segments) {
        List<Segment> reversed = new ArrayList<>(segments);
        Collections.reverse(reversed);
        reversed.replaceAll(Segment::reversed);
        return reversed;
    }
}
