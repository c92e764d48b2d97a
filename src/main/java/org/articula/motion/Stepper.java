package org.articula.motion;

import java.util.Optional;
import java.util.SplittableRandom;
import org.articula.linear.Vectors;

/**
 * Steps along a driven path by predicting along the tangent and correcting with Newton's method.
 *
 * <p>A step is kept only if its correction is small against it, and steps shrink as a singular pose comes near, so the
 * path never changes branch. Where two branches cross it goes straight on. Where it folds back, at a toggle, it ends.
 */
final class Stepper {
    /** About 3 degrees in the fastest pair. */
    static final double LONGEST_STRIDE = 0.05;

    /** Branches that miss each other by a gap of the tolerance are ten times as far apart as this. */
    private static final double SINGULAR_STRIDE = 1e-3;

    /** A path ends when even this step fails. The drives then are within about its square of the toggle. */
    private static final double SHORTEST_STRIDE = 1e-5;

    /** The change in {@link SparseQr#stiffness} to aim for: a step then covers a third of the way to a singular pose. */
    private static final double STIFFNESS_CHANGE = 0.35;

    /** The largest correction as a share of its step. Only the first step, which may have to pick a branch, gets more. */
    private static final double CORRECTION = 0.5;

    private static final double FIRST_CORRECTION = 4;

    /** How many times the noise an error may grow by per radian, and may reach in all. */
    private static final double NOISE_MARGIN = 4;

    /** Past a toggle each equation of the loop takes a share of the drive as its error, and a larger one than this. */
    private static final double SHARE_OF_DRIVE = 0.01;

    /** How much an error that is all noise may vary from one correction to the next. */
    private static final double ERROR_JITTER = 1.5;

    /** Once steps are this short a singular pose is near, and the heading must not swerve at all. */
    private static final double WARY_STRIDE = 0.01;

    /** Elsewhere the slowest motion of undriven freedoms may bend the path this much per radian. */
    private static final double MOST_CURVATURE = 10;

    /** To leave a toggle the drives go this far, and the rest about its square root. */
    private static final double LAUNCH = 1e-4;

    private static final int LAUNCH_TRIES = 6;

    /** A slide this much faster than the drives, with no toggle near, is about 30 sizes along its way to infinity. */
    private static final double RUNAWAY = 1e3;

    /** A path that bends more than this per radian may be swerving away from a crossing that noise has opened. */
    private static final double SHARP_BEND = 3;

    private final Kinematics kinematics;
    private final Chart chart;
    private final Newton newton;
    private final double[] rates;
    private final Coasting coasting;

    Stepper(Kinematics kinematics) {
        this.kinematics = kinematics;
        chart = Chart.pairs(kinematics);
        newton = new Newton(chart);
        rates = kinematics.equations().stream().mapToDouble(Equation::rate).toArray();
        coasting = new Coasting(newton, rates);
    }

    Station start() {
        Linearization start = kinematics.linearize(kinematics.start(), 0);
        return new Station(0, start, Tangent.slowest(newton, start, rates), LONGEST_STRIDE, 0);
    }

    /** Takes one step towards a later time. Returns nothing where the path ends. */
    Optional<Station> step(Station from, double until) {
        if (runsAway(from)) {
            return Optional.empty();
        }
        Optional<Station> exact = exactStep(from, until);
        if (from.time == 0) {
            return exact.or(() -> launch(from, until));
        }
        boolean smooth = !from.tangent.coasting()
                && exact.filter(next -> !bendsSharply(from, next)).isPresent();
        return smooth ? exact : coasting.step(from, until, speed(from)).or(() -> exact);
    }

    private boolean bendsSharply(Station from, Station to) {
        double speed = speed(from);
        return to.tangent.swerveFrom(from.tangent, chart, to.configuration())
                > SHARP_BEND * speed * (to.time - from.time);
    }

    private Optional<Station> exactStep(Station from, double until) {
        double speed = speed(from);
        double stride = from.stride;
        do {
            double time = stride < speed * (until - from.time) ? from.time + stride / speed : until;
            double length = speed * (time - from.time);
            Configuration guess = predicted(from, time - from.time);
            Linearization found = newton.correct(guess, time);
            double allowed = (from.time == 0 ? FIRST_CORRECTION : CORRECTION) * Math.max(length, SHORTEST_STRIDE);
            double growth = growth(length, time - from.time);
            if (time > from.time && holds(found, from.slack + growth) && distance(guess, found.at()) <= allowed) {
                Tangent tangent = tangent(found, from, stride);
                double change = Vectors.largest(Vectors.plus(tangent.stiffness(), -1, from.tangent.stiffness()))
                        / STIFFNESS_CHANGE;
                if (change <= 2 || Math.min(stride, length) <= SINGULAR_STRIDE) {
                    double wanted = Math.max(SINGULAR_STRIDE, change > 0 ? length / change : LONGEST_STRIDE);
                    double nextStride = Math.min(wanted, Math.min(2 * stride, LONGEST_STRIDE));
                    double slack = Math.min(from.slack, ERROR_JITTER * found.worstError()) + growth;
                    return Optional.of(new Station(time, found, tangent, nextStride, slack));
                }
            }
            stride = Math.min(stride, length) / 2;
        } while (stride >= SHORTEST_STRIDE);
        return Optional.empty();
    }

    /** Two guides that turn parallel send their crossing point to infinity, and no number of steps would get there. */
    private boolean runsAway(Station station) {
        double[] coordinates = chart.coordinates(station.configuration(), station.tangent.heading());
        return station.stride > WARY_STRIDE
                && Chart.longest(coordinates, Chart.SHIFT) > RUNAWAY * Vectors.largest(rates);
    }

    /** A slider at dead centre has no tangent, but can leave on either of two branches once it is nudged onto one. */
    private Optional<Station> launch(Station start, double until) {
        Configuration at = start.configuration();
        SparseQr factor = newton.factor(start.linear, newton.rankDamping());
        SplittableRandom random = new SplittableRandom(0);
        double time = Math.min(until, LAUNCH / Vectors.largest(rates));
        for (int i = 0; i < LAUNCH_TRIES; i++) {
            double[] nudge =
                    Vectors.scaled(Newton.freePart(start.linear, factor, chart.randomStep(at, random)), LONGEST_STRIDE);
            Linearization nudged = newton.correct(chart.moved(at, nudge), time);
            double[] needless = Newton.freePart(nudged, newton.factor(nudged, newton.rankDamping()), nudge);
            Linearization found = newton.correct(chart.moved(nudged.at(), Vectors.scaled(needless, -1)), time);
            if (holds(found, growth(LONGEST_STRIDE, time))
                    && distance(at, found.at()) <= FIRST_CORRECTION * LONGEST_STRIDE) {
                return Optional.of(new Station(
                        time,
                        found,
                        Tangent.slowest(newton, found, rates),
                        SINGULAR_STRIDE,
                        growth(LONGEST_STRIDE, time)));
            }
        }
        return Optional.empty();
    }

    /** Noise makes errors grow slowly along a path; driving past a toggle makes them grow as fast as the drive. */
    private double growth(double length, double interval) {
        return Math.min(NOISE_MARGIN * kinematics.noise() * length, SHARE_OF_DRIVE * interval * Vectors.largest(rates));
    }

    private boolean holds(Linearization found, double slack) {
        return found.worstError()
                <= Math.min(slack, NOISE_MARGIN * kinematics.noise()) + NOISE_MARGIN * kinematics.rounding(found.at());
    }

    private Configuration predicted(Station from, double interval) {
        return chart.moved(from.configuration(), Vectors.scaled(from.tangent.heading(), interval));
    }

    private Tangent tangent(Linearization found, Station from, double stride) {
        return Tangent.after(
                newton, found, rates, from.tangent.heading(), stride <= WARY_STRIDE ? 0 : MOST_CURVATURE * stride);
    }

    /** Returns the station a short time away, forwards or backwards, without judging the step. */
    Station beside(Station from, double interval) {
        if (from.tangent.coasting()) {
            return coasting.glide(from, from.time + interval);
        }
        Linearization found = newton.correct(predicted(from, interval), from.time + interval);
        return new Station(from.time + interval, found, tangent(found, from, from.stride), from.stride, from.slack);
    }

    /** Returns the rate of the fastest pair or drive. */
    double speed(Station station) {
        return Math.max(chart.reach(station.configuration(), station.tangent.heading()), Vectors.largest(rates));
    }

    private double distance(Configuration from, Configuration to) {
        return Vectors.largest(chart.between(from, to));
    }
}
