package org.articula.motion;

/** A point on a driven path, from which a {@link PathFollower} can go on any number of times. */
public final class Station {
    final double time;
    final Linearization linear;
    final Tangent tangent;

    /** The largest coordinate that the next step may have. */
    final double stride;

    /** The error that noise accounts for here. */
    final double slack;

    Station(double time, Linearization linear, Tangent tangent, double stride, double slack) {
        this.time = time;
        this.linear = linear;
        this.tangent = tangent;
        this.stride = stride;
        this.slack = slack;
    }

    /** Returns the share of their way that the drives have gone. */
    public double time() {
        return time;
    }

    Configuration configuration() {
        return linear.at();
    }
}
