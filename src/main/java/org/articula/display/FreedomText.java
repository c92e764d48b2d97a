package org.articula.display;

import org.articula.Analysis;
import org.articula.geometry.Twist;
import org.articula.result.Freedom;
import org.articula.result.Link;
import org.articula.text.Words;

/** Spaces of motion in words. */
public final class FreedomText {
    /** Below this, a twist's turn or pitch would print as 0. */
    private static final double NEGLIGIBLE = 5e-5;

    private FreedomText() {}

    /** Returns such as {@code revolute about +z through (0, 0, 5)}. */
    public static String full(Freedom freedom) {
        return (freedom.type().label() + " " + place(freedom)).strip();
    }

    /** Returns what follows the type's name. */
    public static String place(Freedom freedom) {
        String axis = freedom.axis().map(Words::direction).orElse("");
        String origin = freedom.origin().map(Words::point).orElse("");
        String line = axis + (origin.isEmpty() ? "" : " through " + origin);
        return switch (freedom.type()) {
            case FIXED, FREE, TRANSLATION -> "";
            case REVOLUTE, CYLINDRICAL, PARALLEL -> "about " + line;
            case HELICAL -> "about " + line + ", lead " + Words.number(freedom.lead());
            case PRISMATIC -> "along " + axis;
            case POINT_ON_LINE, LINE_ON_PLANE -> "along " + line;
            case SPHERICAL -> "about " + origin;
            case PLANAR, PLANAR_TRANSLATION -> "normal to " + axis;
            case POINT_ON_PLANE -> "at " + origin + ", normal to " + axis;
            case ANGLE -> "with no turn about " + axis;
            default ->
                "("
                        + String.join(
                                "; ",
                                freedom.twists().stream()
                                        .map(FreedomText::twist)
                                        .toList()) + ")";
        };
    }

    /** Returns such as {@code turns about +z through (0, 0, 5)}. */
    public static String twist(Twist twist) {
        double rate = twist.angular().length();
        if (rate == 0) {
            return twist.linear().length() == 0 ? "stays still" : "slides along " + Words.direction(twist.linear());
        }
        Twist unit = twist.times(1 / rate);
        double lead = 2 * Math.PI * unit.angular().dot(unit.linear());
        return "turns about " + Words.direction(unit.angular()) + " through "
                + Words.point(unit.angular().cross(unit.linear()))
                + (Math.abs(lead) < NEGLIGIBLE ? "" : " with lead " + Words.number(lead));
    }

    /** Returns a link's freedom in a word or two. One that is not the ground does move, even if it starts from a standstill. */
    public static String of(Link link, Analysis analysis) {
        int dof = analysis.dofOf(link.name());
        if (link.grounded()) {
            return "ground";
        }
        return dof == 0 ? "dead centre" : dof + " DOF";
    }
}
