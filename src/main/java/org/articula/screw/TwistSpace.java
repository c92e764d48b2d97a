package org.articula.screw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Twist;
import org.articula.linear.PartialQr;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;

/**
 * A linear space of rigid motions, split into turns and pure slides.
 *
 * <p>A slide keeps no trace of rotation: the least bit of noise there would grow with every larger frame that it is written in.
 */
public final class TwistSpace {
    private final ScrewFrame frame;
    private final RowBasis basis;
    private final int turnCount;

    private TwistSpace(ScrewFrame frame, RowBasis basis, int turnCount) {
        this.frame = frame;
        this.basis = basis;
        this.turnCount = turnCount;
    }

    /** Returns the space with an orthonormal basis that is written in the frame. */
    public static TwistSpace of(ScrewFrame frame, RowBasis basis, Tolerance tolerance) {
        double[][] rows = new double[basis.rank()][];
        Arrays.setAll(rows, i -> basis.vectors()[i].clone());
        int turnCount = PartialQr.of(rows, 3, frame.noise(tolerance)).rank();
        for (int i = turnCount; i < rows.length; i++) {
            Arrays.fill(rows[i], 0, 3, 0);
        }
        return new TwistSpace(frame, new RowBasis(rows, ScrewFrame.WIDTH, basis.doubtful()), turnCount);
    }

    /** Returns the space of independent twists. */
    public static TwistSpace spanning(ScrewFrame frame, List<Twist> twists, Tolerance tolerance) {
        return of(frame, written(twists, frame), tolerance);
    }

    public static TwistSpace none(ScrewFrame frame) {
        return new TwistSpace(frame, written(List.of(), frame), 0);
    }

    public static TwistSpace all(ScrewFrame frame) {
        return new TwistSpace(frame, written(List.of(), frame).complement(), 3);
    }

    /** Returns the motions that every one of the spaces allows. */
    public static TwistSpace common(List<TwistSpace> spaces, Tolerance tolerance) {
        if (spaces.size() == 1) {
            return spaces.get(0);
        }
        ScrewFrame frame =
                ScrewFrame.covering(spaces.stream().map(TwistSpace::frame).toList());
        double[][] wrenches = spaces.stream()
                .flatMap(
                        space -> Arrays.stream(space.basisIn(frame).complement().vectors()))
                .toArray(double[][]::new);
        return of(
                frame,
                RowBasis.of(wrenches, ScrewFrame.WIDTH, frame.noise(tolerance)).complement(),
                tolerance);
    }

    private static RowBasis written(List<Twist> twists, ScrewFrame frame) {
        double[][] rows = new double[twists.size()][];
        Arrays.setAll(rows, i -> frame.coordinates(twists.get(i)));
        return RowBasis.ofIndependent(rows, ScrewFrame.WIDTH);
    }

    /** Returns the motions of this space and another in series. */
    public TwistSpace plus(TwistSpace other, Tolerance tolerance) {
        if (other.dimension() == 0 || dimension() == ScrewFrame.WIDTH) {
            return this;
        }
        if (dimension() == 0 || other.dimension() == ScrewFrame.WIDTH) {
            return other;
        }
        ScrewFrame both = ScrewFrame.covering(List.of(frame, other.frame));
        double[][] rows =
                Vectors.stacked(basisIn(both).vectors(), other.basisIn(both).vectors());
        RowBasis sum = RowBasis.of(rows, ScrewFrame.WIDTH, both.noise(tolerance));
        // Rebuilding an unchanged space at every link of a chain would compound its rounding.
        return sum.rank() <= dimension() ? this : of(both, sum, tolerance);
    }

    public boolean contains(Twist twist, Tolerance tolerance) {
        double[] coordinates = frame.coordinates(twist);
        return Vectors.norm(basis.remainderOf(coordinates)) <= frame.noise(tolerance) * Vectors.norm(coordinates);
    }

    public ScrewFrame frame() {
        return frame;
    }

    /** Returns an orthonormal basis in {@link #frame}: the turns, then the slides. */
    public RowBasis basis() {
        return basis;
    }

    public RowBasis basisIn(ScrewFrame other) {
        return other.equals(frame) ? basis : written(twists(), other);
    }

    public int dimension() {
        return basis.rank();
    }

    /** Returns the dimension of the angular velocities. */
    public int turnCount() {
        return turnCount;
    }

    /** Returns {@link #basis} as twists. */
    public List<Twist> twists() {
        List<Twist> twists = new ArrayList<>(dimension());
        for (double[] row : basis.vectors()) {
            twists.add(frame.twist(row, 0));
        }
        return twists;
    }
}
