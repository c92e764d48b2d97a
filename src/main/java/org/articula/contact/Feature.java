package org.articula.contact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.brep.Face;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Vec3;
import org.articula.model.Flank;
import org.articula.work.Lazy;
import org.articula.work.Recallable;

/** A flat face, or neighbouring faces of one curved surface such as the halves of a bore, in the frame of their part. */
public final class Feature {
    /** How closely an outline follows curved edges. */
    enum Detail {
        /** Through the points that the faces come with. */
        COARSE,
        /** Within half the tolerance. */
        FINE
    }

    private final Flank flank;
    private final List<Face> faces;
    private final Box bounds;
    private final Tolerance tolerance;
    private final Lazy<Vec3> inside;
    private final Lazy<Chart> chart;
    private final Recallable<Border> border;
    private final Recallable<Domain> coarse;
    private final Recallable<Domain> fine;
    private final Lazy<Double> slack;

    Feature(Flank flank, List<Face> faces, Tolerance tolerance) {
        this.flank = flank;
        this.faces = List.copyOf(faces);
        this.tolerance = tolerance;
        bounds = faces.stream().map(Face::bounds).reduce(Box::union).orElseThrow();
        inside = new Lazy<>(this::centreOfLargestTriangle);
        chart = new Lazy<>(() -> new Chart(flank.surface(), inside.get()));
        border = new Recallable<>(() -> new Border(this.faces));
        coarse = new Recallable<>(() -> drawnOn(chart(), Pose.IDENTITY, Detail.COARSE));
        fine = new Recallable<>(() -> drawnOn(chart(), Pose.IDENTITY, Detail.FINE));
        slack = new Lazy<>(() ->
                border().edges().stream().mapToDouble(chart()::deviation).max().orElse(0));
    }

    /** Returns its surface and the side of the material. */
    public Flank flank() {
        return flank;
    }

    /** Returns the faces that make it up. */
    public List<Face> faces() {
        return faces;
    }

    /** Returns the box of its faces. */
    public Box bounds() {
        return bounds;
    }

    /** Returns whether a point lies on it or on its border, within the tolerance. */
    public boolean covers(Vec3 point) {
        double reach = tolerance.length();
        return passesThrough(point)
                && (spans(point)
                        || border().near(new Box(point, point).grown(2 * reach)).stream()
                                .anyMatch(edge -> edge.distanceTo(point) <= 2 * reach));
    }

    /** Returns whether a point lies on its unbounded surface, which needs no outline. */
    boolean passesThrough(Vec3 point) {
        return Math.abs(flank.surface().signedDistance(point)) <= 2 * tolerance.length();
    }

    /** Returns whether the foot of a point on the surface lies within the outline. */
    public boolean spans(Vec3 point) {
        boolean nearCurve = slack() > tolerance.length()
                && border().near(new Box(point, point).grown(slack())).stream().anyMatch(Edge::bent);
        return domain(nearCurve ? Detail.FINE : Detail.COARSE).contains(point);
    }

    Chart chart() {
        return chart.get();
    }

    Border border() {
        return border.get();
    }

    /** Returns how far its coarse outline may lie from the true one. */
    double slack() {
        return slack.get();
    }

    Domain domain(Detail detail) {
        // On a sphere every outline is drawn finely.
        return (detail == Detail.COARSE || flank.surface() instanceof Surface.Sphere ? coarse : fine).get();
    }

    /** Returns what it covers, once displaced, on the chart of a surface that agrees with its own. */
    Domain drawnOn(Chart target, Pose displacement, Detail detail) {
        double accuracy = detail == Detail.FINE ? tolerance.length() / 2 : Double.POSITIVE_INFINITY;
        if (target.surface() instanceof Surface.Sphere sphere) {
            // A rim that strays from its great circle would turn a hemisphere into a socket that holds its ball.
            accuracy = sphere.radius() * tolerance.angle() / 4;
        }
        List<Trace> traces = new ArrayList<>();
        for (List<Edge> ring : border().rings()) {
            List<Edge> moved =
                    ring.stream().map(edge -> edge.moved(displacement)).toList();
            Trace trace = Trace.of(moved, target, accuracy, tolerance.length());
            if (trace.path().size() > 3) {
                traces.add(trace);
            }
        }
        Unrolling unrolling = new Unrolling(target, traces, tolerance.length());
        return new Domain(target, unrolling.area(target.locate(displacement.apply(inside.get()))));
    }

    private Vec3 centreOfLargestTriangle() {
        return faces.stream()
                .map(Face::mesh)
                .flatMap(mesh -> IntStream.range(0, mesh.triangleCount()).mapToObj(i -> Triangle.of(mesh, i)))
                .max(Comparator.comparingDouble(
                        triangle -> triangle.areaNormal().length()))
                .map(this::centreOf)
                .orElse(bounds.max());
    }

    /** A chord round a large torus may sag by more than its tube is wide, so there the parameters are averaged. */
    private Vec3 centreOf(Triangle triangle) {
        if (!(flank.surface() instanceof Surface.Torus torus)) {
            return triangle.centre();
        }
        double first = torus.parameters(triangle.a()).v();
        double v = triangle.corners().stream()
                .mapToDouble(corner -> Chart.nearest(torus.parameters(corner).v(), first, 2 * Math.PI))
                .average()
                .orElseThrow();
        return torus.point(torus.parameters(triangle.centre()).u(), v);
    }
}
