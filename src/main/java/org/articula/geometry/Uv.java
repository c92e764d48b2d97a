package org.articula.geometry;

/** The two parameters of a point on a {@link Surface}. */
public record Uv(double u, double v) {}
