package org.articula.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Twist;
import org.articula.geometry.Wrench;
import org.articula.linear.NonNegativeLeastSquares;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.screw.ScrewFrame;
import org.articula.sparse.NullSpace;
import org.articula.sparse.Tie;

/**
 * Gauss's principle for a few bodies at rest: they start with the allowed acceleration that is nearest, in kinetic energy, to the one that the loads alone would give.
 *
 * <p>Node 0 stands still. The equalities are solved first, so only the contact forces on open facets are left to find, and those are non-negative least squares.
 */
final class Projection {
    private static final int WIDTH = ScrewFrame.WIDTH;
    /** What rounding may leave of a contact's rate, as a share of the load. */
    private static final double ROUNDING = 1e-8;

    private final NullSpace space;
    private final List<Body> bodies;
    private final double noise;
    /** Orthonormal in the bodies' coordinates, of which node 0 has none. */
    private final double[][] basis;

    /** Takes the motions that the equalities leave, and the bodies of nodes 1, 2, …. */
    Projection(NullSpace space, List<Body> bodies, double noise) {
        this.space = space;
        this.bodies = bodies;
        this.noise = noise;
        double[][] motions = new double[space.dimension()][];
        Arrays.setAll(motions, this::coordinatesOfFreedom);
        basis = RowBasis.ofIndependent(motions, WIDTH * bodies.size()).vectors();
    }

    private double[] coordinatesOfFreedom(int freedom) {
        Progress.stopIfInterrupted();
        Twist[] motion = space.motionOf(freedom);
        double[] coordinates = new double[WIDTH * bodies.size()];
        for (int i = 0; i < bodies.size(); i++) {
            System.arraycopy(
                    bodies.get(i).coordinates(motion[i + 1].minus(motion[0])), 0, coordinates, WIDTH * i, WIDTH);
        }
        return coordinates;
    }

    /** Returns each node's acceleration under the loads on nodes 1, 2, …, or nothing if the solution fails its check. */
    Optional<Twist[]> start(List<Tie> open, List<Wrench> loads) {
        double[] drive = new double[basis.length];
        double[] strengths = new double[bodies.size()];
        double unheld = 0;
        for (int i = 0; i < bodies.size(); i++) {
            double[] load = bodies.get(i).coordinates(loads.get(i));
            addReduced(drive, i, load);
            strengths[i] = Vectors.norm(load);
            unheld = Math.max(unheld, bodies.get(i).speed(load));
        }
        double strength = Vectors.norm(strengths);
        if (strength == 0 || basis.length == 0) {
            return Optional.of(atRest());
        }
        double[][] facets = facetsOf(open);
        double[] start = Vectors.scaled(drive, 1 / strength);
        double[] forces = NonNegativeLeastSquares.solve(facets, Vectors.scaled(start, -1), ROUNDING / 2);
        Vectors.addTo(start, 1, Vectors.combine(facets, forces, basis.length));
        double[] rates = Vectors.times(facets, start);
        if (!IntStream.range(0, rates.length)
                .allMatch(i -> rates[i] >= -ROUNDING && (forces[i] == 0 || rates[i] <= ROUNDING))) {
            return Optional.empty();
        }
        double[] motion = Vectors.combine(basis, Vectors.scaled(start, strength), WIDTH * bodies.size());
        return Optional.of(twistsOf(motion, Vectors.norm(start) > noise ? 0 : noise * unheld));
    }

    private double[][] facetsOf(List<Tie> open) {
        List<double[]> facets = new ArrayList<>();
        for (Tie tie : open) {
            int first = facets.size();
            for (double[] row : tie.rows()) {
                double[] facet = new double[basis.length];
                for (int k = 0; k < tie.nodes().length; k++) {
                    int body = tie.nodes()[k] - 1;
                    if (body >= 0) {
                        addReduced(
                                facet,
                                body,
                                bodies.get(body).coordinates(tie.frame().wrench(row, WIDTH * k)));
                    }
                }
                double length = Vectors.norm(facet);
                // The corners of a face that can only rise give the same row.
                if (length > 0
                        && facets.subList(first, facets.size()).stream()
                                .allMatch(other -> Vectors.dot(other, facet) < length * (1 - Math.ulp(16.0)))) {
                    facets.add(Vectors.scaled(facet, 1 / length));
                }
            }
        }
        return facets.toArray(new double[0][]);
    }

    private void addReduced(double[] target, int body, double[] wrench) {
        for (int k = 0; k < basis.length; k++) {
            for (int j = 0; j < WIDTH; j++) {
                target[k] += basis[k][WIDTH * body + j] * wrench[j];
            }
        }
    }

    /** Takes as still the bodies that are no faster than a given speed, or than the noise of the fastest. */
    private Twist[] twistsOf(double[] motion, double least) {
        double[][] own = new double[bodies.size()][];
        Arrays.setAll(own, i -> Arrays.copyOfRange(motion, WIDTH * i, WIDTH * i + WIDTH));
        double fastest = IntStream.range(0, own.length)
                .mapToDouble(i -> bodies.get(i).speed(own[i]))
                .max()
                .orElse(0);
        Twist[] twists = atRest();
        for (int i = 0; i < own.length; i++) {
            if (bodies.get(i).speed(own[i]) > Math.max(least, noise * fastest)) {
                twists[i + 1] = bodies.get(i).twist(own[i]);
            }
        }
        return twists;
    }

    private Twist[] atRest() {
        return Collections.nCopies(bodies.size() + 1, Twist.ZERO).toArray(new Twist[0]);
    }
}
