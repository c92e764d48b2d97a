package org.articula.motion;

import java.util.Optional;
import org.articula.linear.Vectors;

/**
 * Carries a path straight over a crossing of branches that noise has opened.
 *
 * <p>A parallelogram whose bars differ by a rounding error has, strictly, no flat pose to pass through: it locks just before, or
 * swerves into the crossed linkage. The real one goes on, and so does this path, if its errors stay within the noise until
 * it is back on an exact branch.
 */
record Coasting(Newton newton, double[] rates) {
    /** Short enough for some step to end at the heart of the crossing, where a real gap shows in the errors. */
    private static final double STRIDE = 0.01;

    /** Leaves alone the direction that goes soft within a stride of the crossing, and hardly damps any other. */
    private static final double DAMPING = 0.01;

    /** Noise at the tolerance disturbs about a tenth of a radian on each side. */
    private static final int MOST_STEPS = 24;

    /** An exact solution whose tangent is within this share of the heading lies on the same branch. */
    private static final double AGREEMENT = 0.02;

    /** Returns the next station if coasting from here leads back to an exact branch. */
    Optional<Station> step(Station from, double until, double speed) {
        Station first = glide(from, Math.min(until, from.time + STRIDE / speed));
        Station now = first;
        for (int i = 0; i < MOST_STEPS && Vectors.norm(now.linear.errors()) <= noise(); i++) {
            Optional<Station> exact = rejoined(now);
            if (exact.isPresent()) {
                return i == 0 ? exact : Optional.of(first.time == until ? polished(first) : first);
            }
            now = glide(now, now.time + STRIDE / speed);
        }
        return Optional.empty();
    }

    /** Goes on to a time that is near, and corrects the pose and the heading in the stiff directions only. */
    Station glide(Station from, double time) {
        Configuration guess =
                newton.chart().moved(from.configuration(), Vectors.scaled(from.tangent.heading(), time - from.time));
        Linearization now = newton.chart().kinematics().linearize(guess, time);
        SparseQr factor = newton.factor(now, DAMPING);
        double[] heading = from.tangent.heading();
        for (int pass = 0; pass < 2; pass++) {
            now = newton.step(now, factor, time);
            heading = Vectors.plus(heading, 1, factor.solve(now.combine(now.miss(rates, heading))));
        }
        return new Station(time, now, new Tangent(heading, from.tangent.stiffness(), true, true), STRIDE, from.slack);
    }

    /** A pose that the caller will see is made exact if that takes next to no motion. */
    private Station polished(Station rough) {
        Linearization found = newton.correct(rough.configuration(), rough.time);
        boolean near = Vectors.largest(newton.chart().between(rough.configuration(), found.at())) <= AGREEMENT * STRIDE;
        return near ? new Station(rough.time, found, rough.tangent, rough.stride, rough.slack) : rough;
    }

    /** Returns the solution next to a station, if it is as exact as the path was before coasting and heads the same way. */
    private Optional<Station> rejoined(Station near) {
        Chart chart = newton.chart();
        Linearization found = newton.correct(near.configuration(), near.time);
        Tangent tangent = Tangent.slowest(newton, found, rates);
        boolean agrees = Vectors.largest(chart.between(near.configuration(), found.at())) <= STRIDE
                && found.worstError() <= near.slack + noise() * STRIDE
                && tangent.swerveFrom(near.tangent, chart, found.at()) <= AGREEMENT;
        return agrees
                ? Optional.of(new Station(near.time, found, tangent, STRIDE, Math.max(near.slack, found.worstError())))
                : Optional.empty();
    }

    private double noise() {
        return newton.chart().kinematics().noise();
    }
}
