package org.articula.linear;

/** Tells a clear decision about noise from a close one. */
public final class Doubt {
    /** A value within this factor of its threshold could fall either way in a slightly different file. */
    private static final double BAND = 3;

    private Doubt() {}

    public static boolean near(double value, double threshold) {
        return value > threshold / BAND && value < threshold * BAND;
    }
}
