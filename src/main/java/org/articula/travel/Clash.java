package org.articula.travel;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.articula.contact.Skin;
import org.articula.geometry.Pose;
import org.articula.geometry.Surface;
import org.articula.travel.Obstacles.Body;
import org.articula.travel.Obstacles.Couple;

/**
 * The test of whether two parts have run into each other: their surfaces cross even when both are shrunk.
 *
 * @param margin how far they are shrunk: more than any overlap that they start with
 * @param firstSeat the first's triangles that belong to a ball joint between the two
 */
record Clash(Couple couple, double margin, BitSet firstSeat, BitSet secondSeat) {
    /** In tolerances: the least margin, which is well clear of noise. */
    private static final double MARGIN = 10;

    /** Shrinking a part by more than this share of its size leaves no shape to test. */
    private static final double DEEPEST = 0.05;

    /** A couple must be clear at the start when shrunk only this much, so that turning facets cannot make it collide later. */
    private static final double HEADROOM = 0.5;

    /** Returns nothing if no margin frees the couple at rest. */
    static Optional<Clash> of(Couple couple, Optional<Surface> ballJoint, double tolerance) {
        BitSet firstSeat = seat(couple.first(), ballJoint, tolerance);
        BitSet secondSeat = seat(couple.second(), ballJoint, tolerance);
        double size = Math.min(
                couple.first().hull().bounds().diagonal(),
                couple.second().hull().bounds().diagonal());
        double margin = MARGIN * tolerance;
        do {
            Clash clash = new Clash(couple, margin, firstSeat, secondSeat);
            if (!clash.occurs(Obstacles.AT_REST, HEADROOM) && !clash.occurs(Obstacles.AT_REST, 1)) {
                return Optional.of(clash);
            }
            margin *= 2;
        } while (margin <= DEEPEST * size);
        return Optional.empty();
    }

    private static BitSet seat(Body body, Optional<Surface> ballJoint, double tolerance) {
        return ballJoint
                .map(sphere ->
                        body.hull().trianglesOn(sphere.moved(body.part().frame().inverse()), tolerance))
                .orElseGet(BitSet::new);
    }

    /** Returns whether they cross when shrunk by {@code scale} times what they need. */
    boolean occurs(IntFunction<Pose> displacements, double scale) {
        Pose pose = couple.relative(displacements);
        BitSet none = new BitSet();
        // A ball cannot hit its socket, and their thousands of close facets would take nearly all the time.
        return (firstSeat.isEmpty() || secondSeat.isEmpty())
                ? cross(pose, scale, none, none)
                : cross(pose, scale, firstSeat, none) || cross(pose, scale, none, secondSeat);
    }

    private boolean cross(Pose pose, double scale, BitSet notOfFirst, BitSet notOfSecond) {
        Skin first = couple.first().hull().shrunk(margin, scale, notOfFirst);
        Skin second = couple.second().hull().shrunk(margin, scale, notOfSecond);
        return first.tree()
                .anyPair(
                        second.tree(),
                        pose,
                        0,
                        (i, j) -> Triangles.cross(
                                first.triangle(i), second.triangle(j).moved(pose)));
    }
}
