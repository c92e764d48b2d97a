package org.articula.robot;

import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;

/**
 * Something to draw.
 *
 * @param part the part's own name
 * @param mesh in the piece's frame and the assembly's unit; equal parts share one
 * @param rgb its sRGB colour as 0xRRGGBB
 * @param solid whether it is the part's real form, and not a stand-in
 */
public record Piece(String part, Mesh mesh, Pose frame, int rgb, boolean solid) {
    /** Returns red, green and blue from 0 to 1. */
    public Vec3 colour() {
        return new Vec3(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF).times(1 / 255.0);
    }
}
