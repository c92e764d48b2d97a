package org.articula.model;

import java.util.Locale;

/** The name of a space of relative motions. Later releases may add names, so give a switch a default. */
public enum JointType {
    /** No motion. */
    FIXED,
    /** Turns about the axis. */
    REVOLUTE,
    /** Slides along the axis. */
    PRISMATIC,
    /** Advances along the axis as it turns. */
    HELICAL,
    /** Turns about the axis and slides along it. */
    CYLINDRICAL,
    /** Turns about two axes that meet in the origin; the axis is normal to both. */
    UNIVERSAL,
    /** Turns about the axis and slides across it. */
    PIN_IN_SLOT,
    /** Slides without turning in the plane whose normal is the axis. */
    PLANAR_TRANSLATION,
    /** Turns every way about the origin. */
    SPHERICAL,
    /** Slides and turns in the plane whose normal is the axis. */
    PLANAR,
    /** Turns about the axis, slides along it, and slides one way across it. */
    CYLINDER_IN_SLOT,
    /** Slides every way without turning. */
    TRANSLATION,
    /** Turns every way about a point that slides along the axis. */
    POINT_ON_LINE,
    /** Keeps a line, the axis, in a plane. */
    LINE_ON_PLANE,
    /** Slides every way, and turns only about lines parallel to the axis. */
    PARALLEL,
    /** Keeps the origin in the plane whose normal is the axis. */
    POINT_ON_PLANE,
    /** Moves every way except turning about the axis. */
    ANGLE,
    /** Not restricted. */
    FREE,
    /** None of the others; read its twists. */
    GENERAL;

    /** Returns the name used in JSON and in reports, such as {@code pin-in-slot}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
