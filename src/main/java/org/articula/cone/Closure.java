package org.articula.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.articula.diagnostics.Progress;
import org.articula.linear.Doubt;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;

/**
 * Which of some inequalities no motion opens.
 *
 * <p>Each round either finds a motion that opens all the remaining rows, or closes a set of them whose forces balance and takes their span out of the motions. Neither is believed until it is measured against the rows.
 *
 * @param open the rows that some motion opens
 * @param held the span of the equalities and the closed rows
 * @param opening a motion orthogonal to {@code held} that opens every open row; zero if there is none
 * @param doubtful whether a decision was close, or no solver's answer could be confirmed
 */
public record Closure(BitSet open, RowBasis held, double[] opening, boolean doubtful) {
    /** Forces below this share of the largest may be there only to cancel noise. */
    private static final double LIGHT = 0.02;

    /** How to search for a round's certificate. The later ways stand behind the first. */
    public enum Method {
        /** For the six unknowns of a pair, where setting up an LP would cost more than the answer. */
        NEAREST_POINT,
        PRIMAL_SIMPLEX,
        DUAL_SIMPLEX;

        Optional<Separation> separate(double[][] rows) {
            return this == NEAREST_POINT
                    ? Optional.of(Separation.byNearestPoint(rows))
                    : BalanceLp.solve(rows, this == DUAL_SIMPLEX);
        }
    }

    /** Sorts rows of about unit length, taking as zero whatever is no longer than {@code noise}. */
    public static Closure find(double[][] equalities, double[][] rows, int width, double noise, Method method) {
        BitSet open = new BitSet();
        open.set(0, rows.length);
        List<double[]> closed = new ArrayList<>(Arrays.asList(equalities));
        boolean doubtful = false;
        while (true) {
            Progress.stopIfInterrupted();
            RowBasis held = RowBasis.of(closed.toArray(new double[0][]), width, noise);
            double[][] free =
                    open.isEmpty() ? new double[0][] : held.complement().vectors();
            List<double[]> reduced = new ArrayList<>();
            for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
                double[] row = Vectors.times(free, rows[i]);
                double length = Vectors.norm(row);
                doubtful |= Doubt.near(length, noise);
                if (length > noise) {
                    reduced.add(row);
                } else {
                    open.clear(i);
                }
            }
            double[][] left = reduced.toArray(new double[0][]);
            Optional<Separation> found = left.length == 0 ? Optional.empty() : confirmed(left, noise, method);
            if (found.isEmpty()) {
                return new Closure(open, held, new double[width], doubtful || held.doubtful() || left.length > 0);
            }
            Separation separation = found.get();
            if (separation.opens(noise)) {
                doubtful |= held.doubtful() || Doubt.near(separation.margin(), noise);
                return new Closure(open, held, Vectors.combine(free, separation.motion(), width), doubtful);
            }
            doubtful |= Doubt.near(separation.imbalance(), noise);
            int[] indices = open.stream().toArray();
            for (int k : needed(left, separation.forces(), noise)) {
                open.clear(indices[k]);
                closed.add(rows[indices[k]]);
            }
        }
    }

    private static Optional<Separation> confirmed(double[][] rows, double noise, Method first) {
        Set<Method> inTurn = new LinkedHashSet<>(List.of(first));
        Collections.addAll(inTurn, Method.values());
        for (Method method : inTurn) {
            Optional<Separation> found =
                    method.separate(rows).filter(separation -> separation.opens(noise) || separation.balances(noise));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Returns the rows that a balance needs: as few of the heaviest as still balance within the noise. */
    private static int[] needed(double[][] rows, double[] forces, double noise) {
        double heaviest = 0;
        for (double force : forces) {
            heaviest = Math.max(heaviest, force);
        }
        int[] all = heavierThan(forces, 0);
        for (double share = LIGHT; share > noise; share /= 10) {
            int[] heavy = heavierThan(forces, share * heaviest);
            if (heavy.length == all.length) {
                break;
            }
            double[][] kept = new double[heavy.length][];
            Arrays.setAll(kept, k -> rows[heavy[k]]);
            if (Separation.byNearestPoint(kept).balances(noise)) {
                return heavy;
            }
        }
        return heavierThan(forces, noise * heaviest);
    }

    private static int[] heavierThan(double[] forces, double least) {
        int[] indices = new int[forces.length];
        int count = 0;
        for (int i = 0; i < forces.length; i++) {
            if (forces[i] > least) {
                indices[count++] = i;
            }
        }
        return Arrays.copyOf(indices, count);
    }
}
