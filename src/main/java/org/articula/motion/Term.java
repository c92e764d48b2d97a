package org.articula.motion;

import org.articula.geometry.Pose;

/** A measure between two bodies, times a factor. */
record Term(int first, int second, Measure measure, double factor) {
    /** Returns the measure as a pure number, for a mechanism of the given size. */
    static Term scaled(int first, int second, Measure measure, double size) {
        return new Term(first, second, measure, measure.isLength() ? 1 / size : 1);
    }

    Term times(double weight) {
        return new Term(first, second, measure, factor * weight);
    }

    double valueAtStart() {
        Pose still = Pose.IDENTITY;
        return factor
                * measure.read(still, still, measure.track(still, still, 0)).value();
    }
}
