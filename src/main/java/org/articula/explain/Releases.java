package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.articula.cone.PairCone;
import org.articula.cone.PairRows;
import org.articula.cone.Push;
import org.articula.geometry.Box;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.graph.Effort;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.result.Freedom;
import org.articula.result.Pair;
import org.articula.result.Release;
import org.articula.result.Velocity;
import org.articula.screw.ScrewFrame;

/** Describes the cone of one pair by its edges. */
public final class Releases {
    /** Comparisons of two rays, some tens of nanoseconds each. A full taper, the richest common cone, takes a small part of this. */
    private static final long COMPARISONS = 20_000_000;

    private final PairCone cone;
    private final PairRows rows;
    private final Tolerance tolerance;
    private final Freedom freedom;
    private final List<Push> pushes = new ArrayList<>();

    private Releases(PairCone cone, Freedom freedom, Assembly assembly) {
        this.cone = cone;
        this.freedom = freedom;
        rows = PairRows.of(cone.constraints(), assembly);
        tolerance = assembly.tolerance();
        for (Constraint constraint : cone.constraints()) {
            if (constraint instanceof Contact contact) {
                pushes.addAll(Push.of(contact));
            }
        }
    }

    public static Release of(PairCone cone, Pair pair, Assembly assembly) {
        return pair.formClosed()
                ? new Release(pair, Optional.empty(), List.of(), true)
                : new Releases(cone, pair.freedom(), assembly).describe(pair);
    }

    private Release describe(Pair pair) {
        double noise = cone.frame().noise(tolerance);
        double[][] basis = RowBasis.of(cone.facets(), ScrewFrame.WIDTH, noise).vectors();
        double[][] facets = Arrays.stream(cone.facets())
                .map(facet -> Vectors.times(basis, facet))
                .toArray(double[][]::new);
        Effort effort = new Effort(COMPARISONS);
        List<Velocity> generators = ExtremeRays.of(facets, noise, effort).stream()
                .map(ray -> plainest(cone.frame().twist(Vectors.combine(basis, ray, ScrewFrame.WIDTH), 0)))
                .sorted(Comparator.comparing(Velocity::type))
                .toList();
        return new Release(pair, Normals.of(rows, tolerance).lift(), generators, !effort.ranOut());
    }

    /** Adds the pair's own freedoms to a ray so that it turns as little as it can, and scrapes as little as it can where it still touches. */
    private Velocity plainest(Twist ray) {
        ScrewFrame frame = cone.frame();
        double least = 2 * frame.noise(tolerance);
        List<Vec3> touching = pushes.stream()
                .filter(push -> Math.abs(ray.velocityAt(push.point()).dot(push.normal())) <= least)
                .map(Push::point)
                .toList();
        Vec3 middle = touching.isEmpty() ? frame.centre() : Box.around(touching).centre();
        Twist plain = ray;
        for (Twist own : freedom.twists()) {
            boolean turn = own.angular().length() > 0;
            plain = plain.minus(own.times(
                    turn
                            ? plain.angular().dot(own.angular())
                            : plain.velocityAt(middle).dot(own.linear())));
        }
        return Velocities.of(plain, new ScrewFrame(middle, frame.size()), tolerance)
                .at(1);
    }
}
