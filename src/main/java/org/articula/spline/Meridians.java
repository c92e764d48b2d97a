package org.articula.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;

/** Cuts a profile where it crosses its axis of revolution, since beyond that it sweeps another sheet inside out. */
public final class Meridians {
    private static final int HALVINGS = 60;

    /** A profile within this share of its reach from the axis or from a plane through that is on it. */
    private static final double ON = 1e-6;

    private Meridians() {}

    /** Returns the stretch of the profile on one side of the axis that passes nearest to the points of a face. */
    public static Curve oneSided(Curve profile, Axis axis, List<Vec3> face) {
        double[] stations = profile.span().stations(Integer.MAX_VALUE);
        List<Vec3> arms = Arrays.stream(stations)
                .mapToObj(t -> arm(profile.point(t), axis))
                .toList();
        Vec3 longest = Collections.max(arms, Comparator.comparingDouble(Vec3::length));
        double tolerance = ON * longest.dot(longest);
        if (arms.stream().anyMatch(arm -> arm.cross(longest).length() > tolerance)
                || arms.stream().allMatch(arm -> arm.dot(longest) >= -tolerance)) {
            return profile;
        }
        List<Double> cuts = new ArrayList<>();
        for (int i = 1; i < stations.length; i++) {
            if ((arms.get(i - 1).dot(longest) > 0) != (arms.get(i).dot(longest) > 0)) {
                cuts.add(crossing(t -> arm(profile.point(t), axis).dot(longest) > 0, stations[i - 1], stations[i]));
            }
        }
        Span span = profile.span();
        if (span.isClosed() && !cuts.isEmpty()) {
            cuts.add(cuts.get(0) + span.length());
        } else {
            cuts.add(0, span.from());
            cuts.add(span.to());
        }
        Curve best = profile;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < cuts.size(); i++) {
            double sweep = cuts.get(i) - cuts.get(i - 1);
            if (sweep > ON * span.length()) {
                Curve stretch = new Section(profile, cuts.get(i - 1), sweep);
                double miss = miss(stretch, axis, face);
                best = miss < least ? stretch : best;
                least = Math.min(least, miss);
            }
        }
        return best;
    }

    private static Vec3 arm(Vec3 point, Axis axis) {
        return point.minus(axis.nearestTo(point));
    }

    private static double crossing(DoublePredicate side, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (side.test(middle) == side.test(from)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Adds up how far the points are from the stretch once they are turned into its half-plane. */
    private static double miss(Curve stretch, Axis axis, List<Vec3> face) {
        Vec3 outward = arm(stretch.point(0.5), axis).unit();
        double miss = 0;
        for (Vec3 point : face) {
            Vec3 turned = axis.nearestTo(point).plus(outward.times(axis.distanceTo(point)));
            miss += stretch.point(stretch.locate(turned)).distanceTo(turned);
        }
        return miss;
    }
}
