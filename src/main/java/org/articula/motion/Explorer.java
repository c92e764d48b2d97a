package org.articula.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.articula.graph.Effort;
import org.articula.linear.Vectors;

/** Learns a mechanism's finite motions by making some, at random but the same on every run. */
final class Explorer {
    /** A walk goes about 25 degrees, far enough for a slider to leave dead centre by much more than any noise. */
    private static final double STRIDE = 0.15;

    private static final int STRIDES = 3;
    private static final int MOST_HALVINGS = 3;

    /** Long enough for a shaky direction to spring back from, which noise lets it do only to about 0.01. */
    private static final double PROBE = 0.05;

    /** A probe that lands within this share of its length of where it aimed met no shaky direction. */
    private static final double ON_TARGET = 0.02;

    /** What is left of a step with no free part, or with none that is new. */
    private static final double NOTHING_LEFT = 1e-6;

    /** A count of dimensions that is further than this from a whole number is no answer. */
    private static final double NEARLY_WHOLE = 0.25;

    /** Slopes are counted as zero at a third of the rank damping, where refinement too stops removing them. */
    private static final double COUNT_DAMPING = 0.3;

    private static final double DAMPING_RATIO = 1.1;

    /** Beyond this many first-order freedoms, trying each for shakiness takes too long. */
    private static final int MOST_TRIED = 64;

    /** In {@link Fronts#work}: enough for a shaky block of about ten bodies, however much other blocks have used. */
    private static final long OWN_WORK = 300_000;

    /** The shortest survey takes about this many factorisations, which are paid for in advance. */
    private static final int LEAST_FACTORISATIONS = 30;

    private final Kinematics kinematics;
    private final Chart chart;
    private final Newton newton;
    private final Effort shared;
    private final Effort own = new Effort(OWN_WORK);
    private final long work;
    private boolean ranOut;
    private final SplittableRandom random = new SplittableRandom(0);

    /** The freedoms at a pose. Some are shaky if fewer are finite than there are to first order. */
    record Count(int firstOrder, int finite) {}

    /** Prepares to explore, within an amount of work of its own and then what is left of a shared one. */
    Explorer(Kinematics kinematics, Effort shared) {
        this.shared = shared;
        this.kinematics = kinematics;
        chart = Chart.pairs(kinematics);
        newton = new Newton(chart);
        work = (long) newton.work();
        spend(LEAST_FACTORISATIONS);
    }

    /** Returns whether it was refused any work, so that what it found means nothing. */
    boolean ranOut() {
        return ranOut;
    }

    private boolean spend(int factorisations) {
        long cost = work * factorisations;
        ranOut = ranOut || !(own.allows(cost) || shared.allows(cost));
        return !ranOut;
    }

    /** Returns the poses along a walk from the start. Where nothing can move, each step springs back to there. */
    List<Linearization> walk() {
        List<Linearization> poses = new ArrayList<>();
        Linearization now = kinematics.linearize(kinematics.start(), 0);
        double[] heading = chart.randomStep(now.at(), random);
        for (int i = 0; i < STRIDES; i++) {
            heading = Newton.freePart(now, newton.factor(now, newton.rankDamping()), heading);
            double reach = chart.reach(now.at(), heading);
            if (!(reach > NOTHING_LEFT)) {
                return poses.isEmpty() ? List.of(now) : poses;
            }
            heading = Vectors.scaled(heading, 1 / reach);
            Optional<Linearization> next = Optional.empty();
            for (int halvings = 0; next.isEmpty() && halvings <= MOST_HALVINGS; halvings++) {
                next = landing(now, heading, Math.scalb(STRIDE, -halvings));
            }
            if (next.isEmpty()) {
                break;
            }
            now = next.get();
            poses.add(now);
        }
        return poses;
    }

    /** Returns whether a walk that ends at a pose got at least one stride from the start. */
    boolean wentFar(Linearization end) {
        return Vectors.largest(chart.between(kinematics.start(), end.at())) >= STRIDE;
    }

    private Optional<Linearization> landing(Linearization from, double[] heading, double length) {
        Linearization found =
                newton.correct(chart.moved(from.at(), Vectors.scaled(heading, length)), 0, () -> spend(1));
        return found.worstError() <= kinematics.noise() ? Optional.of(found) : Optional.empty();
    }

    /** Returns random first-order motions at a pose. */
    List<double[]> tangents(Linearization at, int count) {
        SparseQr factor = newton.factor(at, newton.rankDamping());
        List<double[]> tangents = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            tangents.add(Newton.freePart(at, factor, chart.randomStep(at.at(), random)));
        }
        return tangents;
    }

    /** Counts the freedoms at a pose where no branches cross, if that can be done with confidence. */
    Optional<Count> count(Linearization at) {
        double nullity = nullity(at);
        int whole = (int) Math.round(nullity);
        if (isWhole(nullity) && tangents(at, 2).stream().allMatch(tangent -> isFinite(at, tangent))) {
            return Optional.of(new Count(whole, whole));
        }
        double finite = whole <= MOST_TRIED ? keptShare(at, (int) Math.ceil(nullity - NOTHING_LEFT)) : Double.NaN;
        return isWhole(finite) ? Optional.of(new Count(whole, (int) Math.round(finite))) : Optional.empty();
    }

    /**
     * Returns whether the start has the given first-order mobility here too. If not, a rank is near the noise, and a motion that
     * fails may not be shaky at all. Only a line contact takes more equations here than it does to first order.
     */
    boolean confirms(int mobility) {
        long lines = kinematics.equations().stream()
                .map(equation -> equation.terms().get(0).measure())
                .filter(measure ->
                        (measure instanceof Measure.Reversed reversed ? reversed.measure() : measure) instanceof Skew)
                .count();
        return nullity(kinematics.linearize(kinematics.start(), 0)) + lines >= mobility - NEARLY_WHOLE;
    }

    private static boolean isWhole(double count) {
        return Math.abs(count - Math.rint(count)) <= NEARLY_WHOLE;
    }

    /**
     * Returns {@code Σ λ² / (σ² + λ²)} over the singular values, which counts those below the damping λ. It is the slope
     * of {@code log det R} against {@code log λ}, so no basis is needed.
     */
    private double nullity(Linearization at) {
        double damping = COUNT_DAMPING * newton.rankDamping();
        double[] stiffer = newton.factor(at, DAMPING_RATIO * damping).stiffness();
        double[] softer = newton.factor(at, damping).stiffness();
        return Arrays.stream(Vectors.plus(stiffer, -1, softer)).sum() / Math.log(DAMPING_RATIO);
    }

    private boolean isFinite(Linearization at, double[] tangent) {
        double reach = chart.reach(at.at(), tangent);
        if (reach <= NOTHING_LEFT) {
            return true;
        }
        double[] unit = Vectors.scaled(tangent, 1 / reach);
        return kept(at, unit)
                .filter(kept -> Vectors.largest(Vectors.plus(kept, -1, chart.coordinates(at.at(), unit))) <= ON_TARGET)
                .isPresent();
    }

    /** Returns the coordinates of what is kept of a short step once the equations hold again; both ways, to cancel curvature. */
    private Optional<double[]> kept(Linearization at, double[] step) {
        return landing(at, step, PROBE)
                .flatMap(ahead -> landing(at, step, -PROBE)
                        .map(behind -> Vectors.scaled(
                                Vectors.plus(
                                        chart.between(at.at(), ahead.at()), -1, chart.between(at.at(), behind.at())),
                                0.5 / PROBE)));
    }

    /** Keeping is a projection of the first-order motions onto the finite ones, so its trace is their dimension. */
    private double keptShare(Linearization at, int nullity) {
        List<double[]> steps = new ArrayList<>();
        List<double[]> units = new ArrayList<>();
        double trace = 0;
        for (double[] step : tangents(at, nullity)) {
            double[] coordinates = chart.coordinates(at.at(), step);
            for (int i = 0; i < units.size(); i++) {
                double overlap = Vectors.dot(units.get(i), coordinates);
                Vectors.addTo(coordinates, -overlap, units.get(i));
                Vectors.addTo(step, -overlap, steps.get(i));
            }
            double length = Vectors.norm(coordinates);
            if (length > NOTHING_LEFT) {
                double[] unit = Vectors.scaled(coordinates, 1 / length);
                double reach = Vectors.largest(coordinates);
                units.add(unit);
                steps.add(Vectors.scaled(step, 1 / length));
                trace += kept(at, Vectors.scaled(step, 1 / reach))
                        .map(kept -> Vectors.dot(kept, unit) * reach / length)
                        .orElse(Double.NaN);
            }
        }
        return trace;
    }
}
