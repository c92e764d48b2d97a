package org.articula.spline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.geometry.Vec3;

/** Curves joined end to end; the i-th takes the parameters from i to i + 1. */
public final class Chain implements Curve {
    /** Ends closer than this share of the chain's extent are one point, written with rounding. */
    private static final double CLOSING_GAP = 1e-5;

    private final List<Section> links;
    private final Span span;

    /** Takes the curves in order, each in the direction of the chain. */
    public Chain(List<Section> links) {
        this.links = List.copyOf(links);
        double[] stations = IntStream.range(0, links.size())
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(links.get(i).span().stations(Integer.MAX_VALUE))
                        .map(t -> i + t))
                .distinct()
                .toArray();
        if (stations.length == 0) {
            throw new IllegalArgumentException("a composite curve is empty");
        }
        Vec3 start = links.get(0).point(0);
        double extent = links.stream()
                .mapToDouble(link -> link.point(0.5).distanceTo(start))
                .max()
                .orElseThrow();
        this.span = new Span(stations, links.get(links.size() - 1).point(1).distanceTo(start) < CLOSING_GAP * extent);
    }

    @Override
    public Span span() {
        return span;
    }

    @Override
    public Vec3 point(double t) {
        int link = linkAt(t);
        return links.get(link).point(span.confine(t) - link);
    }

    @Override
    public Vec3 tangent(double t) {
        int link = linkAt(t);
        return links.get(link).tangent(span.confine(t) - link);
    }

    private int linkAt(double t) {
        return Math.min((int) span.confine(t), links.size() - 1);
    }
}
