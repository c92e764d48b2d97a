package org.articula.robot;

import java.util.ArrayList;
import java.util.List;
import org.articula.geometry.Vec3;

/** Picks directions that depend on a line or a plane alone, and not on how it was drawn. */
final class Directions {
    static final List<Vec3> WORLD = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Some world axis casts a longer shadow than this on any line, and no common angle has it as its cosine. */
    private static final double LONG_SHADOW = 0.55;

    private Directions() {}

    /** Returns orthonormal directions near the world's axes that span the same as some independent vectors. */
    static List<Vec3> spanning(List<Vec3> vectors) {
        List<Vec3> basis = new ArrayList<>();
        vectors.forEach(vector -> basis.add(across(vector, basis).unit()));
        List<Vec3> picked = new ArrayList<>();
        while (picked.size() < basis.size()) {
            picked.add(WORLD.stream()
                    .map(axis -> across(axis.minus(across(axis, basis)), picked))
                    .filter(shadow -> shadow.length() > LONG_SHADOW)
                    .findFirst()
                    .orElseThrow()
                    .unit());
        }
        return picked;
    }

    static Vec3 along(Vec3 line) {
        return spanning(List.of(line)).get(0);
    }

    /** Returns what is left of a vector without its components along some orthonormal directions. */
    static Vec3 across(Vec3 vector, List<Vec3> directions) {
        Vec3 rest = vector;
        for (Vec3 direction : directions) {
            rest = rest.across(direction);
        }
        return rest;
    }
}
