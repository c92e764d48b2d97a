package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.articula.graph.Effort;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;

/** The edges of a pointed cone of at most six dimensions, by the double description method: start from a simplex, and cut it with one facet after another. */
final class ExtremeRays {
    private final int width;
    private final double noise;
    private final Effort effort;

    private record Ray(double[] direction, BitSet closed) {}

    private ExtremeRays(int width, double noise, Effort effort) {
        this.width = width;
        this.noise = noise;
        this.effort = effort;
    }

    /** Returns the unit rays of {@code facets · x ≥ 0}, or only some of them if the effort runs out. The facets must span their space. */
    static List<double[]> of(double[][] facets, double noise, Effort effort) {
        return new ExtremeRays(facets[0].length, noise, effort).find(facets);
    }

    private List<double[]> find(double[][] facets) {
        List<Integer> first = independent(facets);
        List<Ray> rays = new ArrayList<>();
        for (int opened : first) {
            BitSet closed = new BitSet();
            first.stream().filter(facet -> facet != opened).forEach(closed::set);
            double[] direction = spanOf(facets, closed).remainderOf(facets[opened]);
            rays.add(new Ray(Vectors.scaled(direction, 1 / Vectors.norm(direction)), closed));
        }
        for (int facet = 0; facet < facets.length && !effort.ranOut(); facet++) {
            rays = first.contains(facet) ? rays : cut(rays, facets[facet], facet);
        }
        return rays.stream()
                .map(Ray::direction)
                .filter(ray -> Arrays.stream(Vectors.times(facets, ray)).allMatch(rate -> rate >= -2 * noise))
                .toList();
    }

    private List<Integer> independent(double[][] facets) {
        BitSet chosen = new BitSet();
        for (int k = 0; k < width; k++) {
            RowBasis span = spanOf(facets, chosen);
            chosen.set(IntStream.range(0, facets.length)
                    .boxed()
                    .max(Comparator.comparingDouble(facet -> Vectors.norm(span.remainderOf(facets[facet]))))
                    .orElseThrow());
        }
        return chosen.stream().boxed().toList();
    }

    private RowBasis spanOf(double[][] facets, BitSet chosen) {
        return RowBasis.ofIndependent(
                chosen.stream().mapToObj(facet -> facets[facet]).toArray(double[][]::new), width);
    }

    private List<Ray> cut(List<Ray> rays, double[] facet, int index) {
        List<Ray> kept = new ArrayList<>();
        List<Ray> inside = new ArrayList<>();
        List<Ray> outside = new ArrayList<>();
        for (Ray ray : rays) {
            double rate = Vectors.dot(facet, ray.direction());
            if (Math.abs(rate) <= noise) {
                kept.add(closing(ray.direction(), (BitSet) ray.closed().clone(), index));
            } else {
                (rate > 0 ? inside : outside).add(ray);
            }
        }
        for (Ray out : effort.allows((long) outside.size() * rays.size()) ? outside : List.<Ray>of()) {
            List<Ray> near = rays.stream()
                    .filter(ray -> !ray.equals(out) && sharedBy(ray, out).cardinality() >= width - 2)
                    .toList();
            for (Ray in : near) {
                BitSet shared = sharedBy(in, out);
                if (Vectors.dot(facet, in.direction()) > noise && onlyOneHolds(shared, near)) {
                    double[] direction = Vectors.scaled(out.direction(), Vectors.dot(facet, in.direction()));
                    Vectors.addTo(direction, -Vectors.dot(facet, out.direction()), in.direction());
                    kept.add(closing(Vectors.scaled(direction, 1 / Vectors.norm(direction)), shared, index));
                }
            }
        }
        kept.addAll(inside);
        return kept;
    }

    private static Ray closing(double[] direction, BitSet closed, int facet) {
        closed.set(facet);
        return new Ray(direction, closed);
    }

    private static BitSet sharedBy(Ray ray, Ray other) {
        BitSet shared = (BitSet) ray.closed().clone();
        shared.and(other.closed());
        return shared;
    }

    /** Two rays are adjacent if no third lies on all the facets that they share. */
    private static boolean onlyOneHolds(BitSet shared, List<Ray> near) {
        return near.stream()
                        .filter(ray -> holdsAll(ray.closed(), shared))
                        .limit(2)
                        .count()
                == 1;
    }

    private static boolean holdsAll(BitSet set, BitSet members) {
        for (int member = members.nextSetBit(0); member >= 0; member = members.nextSetBit(member + 1)) {
            if (!set.get(member)) {
                return false;
            }
        }
        return true;
    }
}
