package org.articula.motion;

import java.util.SplittableRandom;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.linear.Vectors;

/** The search for the place of one group of parts that are mated to each other and perhaps to the ground. */
final class Placement {
    private static final int MOST_STARTS = 40;
    private static final int FEWEST_STARTS = 4;

    /** The {@link Fronts#work} to spend on further starts: all of them for 50 parts in a chain of loops. */
    private static final double WORK_ON_STARTS = 50_000;

    /** A solution within about 30 degrees of the start is taken as the nearest; else this many starts compete. */
    private static final double NEAR = 0.5;

    private static final int COMPETING_STARTS = 4;
    private static final int MOST_PULLS = 100;

    /** A pull this short changes the squared distance by no more than rounding. */
    private static final double SHORTEST_PULL = 1e-8;

    /** Near enough to compare the distances of two solutions. */
    private static final double ROUGH_PULL = 0.02;

    /** Equations with this share of the worst error or more are in the thick of a conflict. */
    private static final double STRAINED = 0.01;

    private final Kinematics kinematics;
    private final Configuration start;
    private final Newton cartesian;
    private final Newton relative;
    private final SplittableRandom random = new SplittableRandom(0);

    Placement(Kinematics kinematics) {
        this.kinematics = kinematics;
        start = kinematics.start();
        cartesian = new Newton(Chart.cartesian(kinematics));
        relative = new Newton(Chart.tree(kinematics));
    }

    /** Returns the solution nearest to the start that is found, or else the least errors. */
    Linearization nearest() {
        Linearization best = search(true);
        return solves(best) ? pulledToStart(best, SHORTEST_PULL) : best;
    }

    /** Returns whether any solution is found. */
    boolean exists() {
        return solves(search(false));
    }

    boolean solves(Linearization linear) {
        return linear.worstError() <= kinematics.noise() + kinematics.rounding(linear.at());
    }

    private Linearization search(boolean nearest) {
        double starts = Math.max(FEWEST_STARTS, Math.min(MOST_STARTS, WORK_ON_STARTS / cartesian.work()));
        Linearization best = kinematics.linearize(start, 0);
        for (int attempt = 0; attempt < starts; attempt++) {
            Linearization found = (attempt % 2 == 0 ? cartesian : relative).search(guess(attempt, best));
            found = nearest && solves(found) ? pulledToStart(found, ROUGH_PULL) : found;
            best = attempt == 0 || isBetter(found, best) ? found : best;
            if (solves(best) && (!nearest || distance(best) < NEAR || attempt + 1 >= COMPETING_STARTS)) {
                break;
            }
        }
        return best;
    }

    private boolean isBetter(Linearization one, Linearization other) {
        if (solves(one) && solves(other)) {
            return distance(one) < distance(other) - ROUGH_PULL;
        }
        return solves(one) || (!solves(other) && Vectors.norm(one.errors()) < Vectors.norm(other.errors()));
    }

    /** Tries the start in both charts, then gathered, then with every body turned at random, or those that strain in the best try. */
    private Configuration guess(int attempt, Linearization best) {
        if (attempt <= 2) {
            return attempt < 2 ? start : gathered(start);
        }
        boolean afresh = solves(best) || attempt % 3 == 0;
        double[] step = new double[Row.WIDTH * kinematics.bodyCount()];
        for (int i = 0; i < best.rows().size(); i++) {
            if (afresh || isStrained(best, i)) {
                for (int body : best.rows().get(i).bodies()) {
                    Row.put(step, Row.WIDTH * body, Chart.randomVector(random).times(body == 0 ? 0 : Math.PI));
                }
            }
        }
        return gathered(cartesian.chart().moved(afresh ? start : best.at(), step));
    }

    /** Shifts each body to its parent in the tree. From afar, Newton's method would swing it round on the long lever instead. */
    private Configuration gathered(Configuration scattered) {
        Pose[] poses = scattered.poses().clone();
        for (Layout.Edge edge : relative.chart().edges()) {
            Vec3 from = poses[edge.second()].apply(edge.anchor());
            Vec3 to = poses[edge.first()].apply(edge.socket());
            poses[edge.second()] = Pose.translation(to.minus(from)).times(poses[edge.second()]);
        }
        return kinematics.follow(scattered, poses);
    }

    private static boolean isStrained(Linearization linear, int equation) {
        return Math.abs(linear.errors()[equation]) >= STRAINED * linear.worstError();
    }

    /** Slides a solution along the freedoms that it has left, for as long as that brings it nearer to the start. */
    private Linearization pulledToStart(Linearization solution, double shortest) {
        Linearization now = solution;
        double[] pull = pull(now);
        double share = 1;
        double allowed = 2 * (solution.worstError() + kinematics.rounding(solution.at()));
        for (int i = 0; i < MOST_PULLS && share * Vectors.largest(pull) > shortest; i++) {
            Linearization next = cartesian.correct(cartesian.chart().moved(now.at(), Vectors.scaled(pull, share)), 0);
            if (next.worstError() <= allowed && distance(next) < distance(now)) {
                double[] nextPull = pull(next);
                double drop = 1 - Vectors.dot(nextPull, pull) / Vectors.dot(pull, pull);
                // The share that would have brought the pull to zero, as the secant rule has it.
                share /= Math.max(drop, 0.5);
                now = next;
                pull = nextPull;
            } else {
                share /= 4;
            }
        }
        return now;
    }

    private double[] pull(Linearization now) {
        double[] toStart = cartesian.chart().between(now.at(), start);
        double[] step = new double[Row.WIDTH + toStart.length];
        System.arraycopy(toStart, 0, step, Row.WIDTH, toStart.length);
        return Newton.freePart(now, cartesian.factor(now, cartesian.rankDamping()), step);
    }

    private double distance(Linearization linear) {
        return Vectors.norm(cartesian.chart().between(start, linear.at()));
    }
}
