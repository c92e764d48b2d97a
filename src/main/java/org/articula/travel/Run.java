package org.articula.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.motion.PathFollower;
import org.articula.motion.Station;
import org.articula.result.Coordinate;
import org.articula.result.Drive;
import org.articula.result.Travel.Cause;
import org.articula.result.Travel.Limit;
import org.articula.travel.Obstacles.Couple;

/**
 * One drive, from the given pose to the first thing that stops it. Time runs from 0 to 1 over the whole drive.
 *
 * @param tangled collects the parts that met on the way and could not be tested
 */
record Run(Drive drive, PathFollower follower, Obstacles obstacles, Guides guides, Set<List<String>> tangled) {
    /** Two degrees of a turn; only a corner that grazes another within such a step is missed. */
    private static final double LONGEST_STEP = 1.0 / 180;

    /** A tenth of a degree, which bounds the work where parts are as thin as foil. */
    private static final double SHORTEST_STEP = 1.0 / 3600;

    /** Steps aim at this share of the movement that could carry one part right through another. */
    private static final double CAUTION = 0.7;

    /** Places a limit to a ten-millionth of the drive. */
    private static final int HALVINGS = 16;

    /** Shrinking the parts by this factor more shows how fast they close in. */
    private static final double DEEPER = 1.25;

    Optional<Limit> limit() {
        Station at = follower.start();
        double step = LONGEST_STEP;
        while (at.time() < 1) {
            Progress.stopIfInterrupted();
            Optional<Station> ahead = follower.step(at, Math.min(1, at.time() + step));
            if (ahead.isEmpty()) {
                Coordinate driven = drive.coordinate();
                return Optional.of(limitAt(at.time(), Cause.TOGGLE, List.of(driven.first(), driven.second())));
            }
            Station next = ahead.get();
            List<Couple> near = obstacles.near(poses(at), poses(next));
            double haste = haste(near, poses(at), poses(next));
            boolean careful = haste <= 1 || step <= SHORTEST_STEP;
            step = Math.max(SHORTEST_STEP, Math.min(LONGEST_STEP, CAUTION * (next.time() - at.time()) / haste));
            if (careful) {
                Optional<Limit> limit = faultBetween(at, next, near);
                if (limit.isPresent()) {
                    return limit;
                }
                at = next;
            }
        }
        return Optional.empty();
    }

    /** Returns the largest movement of a couple as a share of its thickness. */
    private static double haste(List<Couple> couples, IntFunction<Pose> from, IntFunction<Pose> to) {
        return couples.stream()
                .mapToDouble(couple -> couple.movement(from, to) / Math.max(couple.thickness(), Double.MIN_NORMAL))
                .max()
                .orElse(0);
    }

    private Optional<Limit> faultBetween(Station clear, Station next, List<Couple> near) {
        IntFunction<Pose> poses = poses(next);
        List<Limit> limits = new ArrayList<>();
        for (Couple couple : near) {
            Optional<Clash> clash = obstacles.clashOf(couple);
            if (clash.isEmpty()) {
                tangled.add(couple.names());
            } else if (clash.get().occurs(poses, 1)) {
                limits.add(limitAt(firstTouch(clash.get(), clear, next), Cause.COLLISION, couple.names()));
            }
        }
        if (guides.runOff(poses).isPresent()) {
            Station off = first(clear, next, at -> guides.runOff(at).isPresent());
            limits.add(
                    limitAt(off.time(), Cause.RUN_OFF, guides.runOff(poses(off)).orElseThrow()));
        }
        return limits.stream().min(Comparator.comparingDouble(limit -> Math.abs(limit.value())));
    }

    /** Shrunk parts meet late, and later still when shrunk more, which tells when the true ones touch. */
    private double firstTouch(Clash clash, Station clear, Station hit) {
        Station shallow = first(clear, hit, at -> clash.occurs(at, 1));
        Predicate<IntFunction<Pose>> deeper = at -> clash.occurs(at, DEEPER);
        for (double ahead = SHORTEST_STEP; ahead <= LONGEST_STEP; ahead *= 2) {
            Station beyond = follower.advance(shallow, shallow.time() + ahead);
            if (deeper.test(poses(beyond))) {
                double delay = first(shallow, beyond, deeper).time() - shallow.time();
                return Math.max(0, shallow.time() - delay / (DEEPER - 1));
            }
        }
        return shallow.time();
    }

    /** Returns the first station with a fault, between one without and one with. */
    private Station first(Station clear, Station faulty, Predicate<IntFunction<Pose>> fault) {
        Station low = clear;
        Station high = faulty;
        for (int i = 0; i < HALVINGS; i++) {
            Station middle = follower.advance(low, (low.time() + high.time()) / 2);
            if (fault.test(poses(middle))) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private IntFunction<Pose> poses(Station station) {
        return follower.poses(station)::get;
    }

    private Limit limitAt(double time, Cause cause, List<String> parts) {
        return new Limit(time == 0 ? 0 : time * drive.value(), cause, parts);
    }
}
