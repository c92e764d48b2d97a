package org.articula.cone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.articula.geometry.Vec3;
import org.articula.linear.RowBasis;
import org.articula.linear.Vectors;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.articula.primitive.MateRows;
import org.articula.screw.ScrewFrame;
import org.articula.screw.TwistSpace;

/**
 * The Jacobian of one pair, in a frame of the pair's own.
 *
 * @param groups the rows of each constraint, in the order of the constraints
 */
public record PairRows(ScrewFrame frame, List<Group> groups) {
    /** The rows of one constraint: inequalities for a contact, equalities for a joint or mate. */
    public record Group(Constraint constraint, double[][] rows) {
        public boolean oneSided() {
            return constraint instanceof Contact;
        }
    }

    /** Writes constraints between the same two parts as wrenches on the second part of the first of them. */
    public static PairRows of(List<Constraint> constraints, Assembly assembly) {
        return sketch(constraints, assembly).inFull();
    }

    /** Returns the rows with each disc cut down to a square: fewer, with the same span and the same frame. */
    public static PairRows sketch(List<Constraint> constraints, Assembly assembly) {
        String second = constraints.get(0).second();
        List<List<Push>> pushes = new ArrayList<>();
        List<Vec3> places = new ArrayList<>();
        for (Constraint constraint : constraints) {
            List<Push> own = constraint instanceof Contact contact ? Push.of(contact, true) : List.of();
            pushes.add(own);
            own.forEach(push -> places.add(push.point()));
            places.addAll(anchorsOf(constraint, assembly));
        }
        ScrewFrame frame = ScrewFrame.around(places, assembly.tolerance());
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < constraints.size(); i++) {
            Constraint constraint = constraints.get(i);
            double[][] rows = constraint instanceof Contact
                    ? inequalities(pushes.get(i), constraint.second().equals(second), frame)
                    : equalities(constraint, assembly, frame);
            groups.add(new Group(constraint, rows));
        }
        return new PairRows(frame, List.copyOf(groups));
    }

    /** Returns a sketch with the whole rim of each disc; one without discs returns itself. */
    PairRows inFull() {
        String second = groups.get(0).constraint().second();
        List<Group> full = new ArrayList<>();
        for (Group group : groups) {
            full.add(
                    group.constraint() instanceof Patch patch && patch.region() instanceof Region.Disc
                            ? new Group(
                                    patch,
                                    inequalities(Push.of(patch), patch.second().equals(second), frame))
                            : group);
        }
        return full.equals(groups) ? this : new PairRows(frame, List.copyOf(full));
    }

    private static List<Vec3> anchorsOf(Constraint constraint, Assembly assembly) {
        if (constraint instanceof Mate mate) {
            return List.of(
                    assembly.part(mate.first()).frame().apply(mate.a().origin()),
                    assembly.part(mate.second()).frame().apply(mate.b().origin()));
        }
        return constraint instanceof Joint joint ? List.of(joint.axis().origin()) : List.of();
    }

    private static double[][] inequalities(List<Push> pushes, boolean onSecond, ScrewFrame frame) {
        double[][] rows = new double[pushes.size()][];
        for (int i = 0; i < rows.length; i++) {
            Push push = onSecond ? pushes.get(i) : pushes.get(i).reversed();
            rows[i] = frame.push(push.point(), push.normal());
        }
        return rows;
    }

    private static double[][] equalities(Constraint constraint, Assembly assembly, ScrewFrame frame) {
        if (constraint instanceof Joint joint) {
            return TwistSpace.spanning(frame, joint.twists(), assembly.tolerance())
                    .basis()
                    .complement()
                    .vectors();
        }
        double[][] rows = MateRows.wrenches((Mate) constraint, assembly).stream()
                .map(frame::coordinates)
                .filter(row -> Vectors.norm(row) > 0)
                .toArray(double[][]::new);
        return RowBasis.ofIndependent(rows, ScrewFrame.WIDTH).vectors();
    }

    /** Returns the rows of all the contacts. */
    public double[][] inequalities() {
        return collect(true);
    }

    /** Returns the rows of all the joints and mates. */
    public double[][] equalities() {
        return collect(false);
    }

    private double[][] collect(boolean oneSided) {
        List<double[]> rows = new ArrayList<>();
        for (Group group : groups) {
            if (group.oneSided() == oneSided) {
                Collections.addAll(rows, group.rows());
            }
        }
        return rows.toArray(new double[0][]);
    }
}
