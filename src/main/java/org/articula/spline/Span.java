package org.articula.spline;

import java.util.Arrays;

/** The range of one parameter, with stations between which the geometry bends simply. */
public final class Span {
    private static final int STATIONS_PER_TURN = 16;

    /** A station within this share of an interval from its end would only add an empty step. */
    private static final double SAME_STATION = 1e-9;

    /** One full turn, in radians. */
    public static final Span TURN = even(-Math.PI, Math.PI, STATIONS_PER_TURN).closed(true);

    private final double[] stations;
    private final boolean closed;

    Span(double[] stations, boolean closed) {
        this.stations = stations;
        this.closed = closed;
        if (!(length() > 0 && Double.isFinite(length()))) {
            throw new IllegalArgumentException("a parameter's range is empty");
        }
    }

    /** Returns an open range in equal steps. */
    public static Span even(double from, double to, int steps) {
        double[] stations = new double[steps + 1];
        for (int i = 0; i < steps; i++) {
            stations[i] = from + (to - from) * i / steps;
        }
        stations[steps] = to;
        return new Span(stations, false);
    }

    /** Returns the same range, closed on itself or not. */
    public Span closed(boolean isClosed) {
        return new Span(stations, isClosed);
    }

    /** Returns whether both ends are the same place. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns the lower end. */
    public double from() {
        return stations[0];
    }

    /** Returns the upper end. */
    public double to() {
        return stations[stations.length - 1];
    }

    /** Returns the distance between the ends. */
    public double length() {
        return to() - from();
    }

    /** Returns the value at a fraction of the way from the lower end. */
    public double at(double fraction) {
        return from() + fraction * length();
    }

    /** Brings a value into the range: by whole periods if that is closed, else to the nearer end. */
    public double confine(double value) {
        double wrapped = closed ? value - length() * Math.floor((value - from()) / length()) : value;
        return Math.max(from(), Math.min(to(), wrapped));
    }

    /** Returns the stations, both ends included, thinned evenly to at most {@code most}. */
    public double[] stations(int most) {
        double[] kept = new double[Math.min(most, stations.length)];
        for (int i = 0; i < kept.length; i++) {
            kept[i] = stations[(int) ((long) i * (stations.length - 1) / (kept.length - 1))];
        }
        return kept;
    }

    /** Returns two rising values and the stations between them, which repeat once either way if the range is closed. */
    public double[] stationsBetween(double low, double high) {
        double[] found = new double[(closed ? 3 : 1) * stations.length + 2];
        double margin = SAME_STATION * (high - low);
        int count = 0;
        found[count++] = low;
        for (int period = closed ? -1 : 0; period <= (closed ? 1 : 0); period++) {
            for (double station : stations) {
                double value = station + period * length();
                if (value > found[count - 1] + margin && value < high - margin) {
                    found[count++] = value;
                }
            }
        }
        found[count++] = high;
        return Arrays.copyOf(found, count);
    }
}
