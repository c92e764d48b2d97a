package org.articula.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.articula.cone.Push;
import org.articula.geometry.Axis;
import org.articula.geometry.Box;
import org.articula.geometry.Pose;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.geometry.Wrench;
import org.articula.model.Assembly;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Coupling;
import org.articula.model.Joint;
import org.articula.model.Mate;
import org.articula.primitive.MateRows;

/** Every row of an assembly, unreduced. Each part that is not grounded has six columns, written about the middle of its rows and at their reach. */
final class Jacobian {
    private static final int WIDTH = 6;
    /** A part reaches at least this many length tolerances, which caps the noise of a tiny one. */
    private static final double LEAST_REACH = 1000;

    private final Assembly assembly;
    private final List<List<Row>> rows = new ArrayList<>();
    private final int[] columnOf;
    private final Vec3[] centres;
    private final double[] reaches;
    private final int width;

    /**
     * A load that a constraint or coupling can carry.
     *
     * @param loads a wrench for each of the parts, the one that the proof speaks of first
     */
    record Row(int source, Vec3 point, boolean oneSided, List<String> parts, List<Wrench> loads) {}

    Jacobian(Assembly assembly, List<String> ground) {
        this.assembly = assembly;
        assembly.constraints().forEach(constraint -> rows.add(rowsOf(constraint)));
        assembly.couplings().forEach(coupling -> rows.add(List.of(rowOf(coupling))));
        int count = assembly.parts().size();
        List<List<Vec3>> points =
                Stream.<List<Vec3>>generate(ArrayList::new).limit(count).toList();
        all().forEach(row ->
                row.parts().forEach(part -> points.get(assembly.indexOf(part)).add(row.point())));
        columnOf = new int[count];
        centres = new Vec3[count];
        reaches = new double[count];
        int next = 0;
        for (int part = 0; part < count; part++) {
            Box box = Box.around(points.get(part).isEmpty() ? List.of(Vec3.ZERO) : points.get(part));
            centres[part] = box.centre();
            reaches[part] = Math.max(
                    box.diagonal() / 2, LEAST_REACH * assembly.tolerance().length());
            columnOf[part] = ground.contains(assembly.parts().get(part).name()) ? -1 : WIDTH * next++;
        }
        width = WIDTH * next;
    }

    private List<Row> rowsOf(Constraint constraint) {
        if (constraint instanceof Contact contact) {
            return Push.of(contact).stream()
                    .map(push -> row(contact, push.point(), Wrench.forceAt(push.point(), push.normal())))
                    .toList();
        }
        if (constraint instanceof Mate mate) {
            Vec3 point = assembly.part(mate.first()).frame().apply(mate.a().origin());
            return MateRows.wrenches(mate, assembly).stream()
                    .map(wrench -> row(mate, point, wrench))
                    .toList();
        }
        Joint joint = (Joint) constraint;
        return wrenchesOf(joint).stream()
                .map(wrench -> row(joint, joint.axis().origin(), wrench))
                .toList();
    }

    private Row row(Constraint constraint, Vec3 point, Wrench wrench) {
        return new Row(
                rows.size(),
                point,
                constraint instanceof Contact,
                List.of(constraint.second(), constraint.first()),
                List.of(wrench, wrench.times(-1)));
    }

    private static List<Wrench> wrenchesOf(Joint joint) {
        Pose frame = Pose.frame(joint.axis().origin(), joint.axis().direction());
        List<Vec3> axes = List.of(frame.xAxis(), frame.yAxis(), frame.zAxis());
        List<Wrench> f = axes.stream()
                .map(axis -> Wrench.forceAt(frame.position(), axis))
                .toList();
        List<Wrench> m = axes.stream().map(Wrench::couple).toList();
        return switch (joint.type()) {
            case REVOLUTE, HELICAL ->
                List.of(
                        f.get(0),
                        f.get(1),
                        m.get(0),
                        m.get(1),
                        f.get(2).plus(m.get(2).times(-joint.lead() / (2 * Math.PI))));
            case PRISMATIC -> List.of(f.get(0), f.get(1), m.get(0), m.get(1), m.get(2));
            case CYLINDRICAL -> List.of(f.get(0), f.get(1), m.get(0), m.get(1));
            case SPHERICAL -> f;
            case PLANAR -> List.of(f.get(2), m.get(0), m.get(1));
            default -> Stream.concat(f.stream(), m.stream()).toList();
        };
    }

    private Row rowOf(Coupling coupling) {
        Axis driven = coupling.secondAxis();
        Wrench onSecond = coupling.type() == Coupling.Type.GEAR
                ? Wrench.couple(driven.direction())
                : Wrench.forceAt(driven.origin(), driven.direction());
        Wrench onFirst = Wrench.couple(coupling.firstAxis().direction().times(-coupling.ratio()));
        return new Row(
                rows.size(),
                driven.origin(),
                false,
                List.of(coupling.second(), coupling.first(), coupling.carrier()),
                List.of(onSecond, onFirst, onSecond.plus(onFirst).times(-1)));
    }

    int width() {
        return width;
    }

    List<Row> all() {
        return rows.stream().flatMap(List::stream).toList();
    }

    /** Returns the rows of a constraint or coupling, or none if there is no such. */
    List<Row> of(int source) {
        return source >= 0 && source < rows.size() ? rows.get(source) : List.of();
    }

    /** Returns the relative noise of a row: that of the smallest of its parts. */
    double noiseOf(Row row) {
        return assembly.tolerance()
                .relativeAt(row.parts().stream()
                        .mapToDouble(part -> reaches[assembly.indexOf(part)])
                        .min()
                        .orElseThrow());
    }

    /** Returns a row over all the columns, with no change of strength. */
    double[] written(Row row) {
        double[] numbers = new double[width];
        for (int k = 0; k < row.parts().size(); k++) {
            int part = assembly.indexOf(row.parts().get(k));
            if (columnOf[part] >= 0) {
                System.arraycopy(on(row.parts().get(k), row.loads().get(k)), 0, numbers, columnOf[part], WIDTH);
            }
        }
        return numbers;
    }

    /** Returns a wrench in a part's six columns. */
    double[] on(String name, Wrench wrench) {
        int part = assembly.indexOf(name);
        return pack(wrench.momentAbout(centres[part]).times(1 / reaches[part]), wrench.force());
    }

    /** Returns a motion over all the columns. */
    double[] written(List<Twist> motion) {
        double[] numbers = new double[width];
        for (int part = 0; part < columnOf.length; part++) {
            if (columnOf[part] >= 0) {
                System.arraycopy(
                        pack(
                                motion.get(part).angular().times(reaches[part]),
                                motion.get(part).velocityAt(centres[part])),
                        0,
                        numbers,
                        columnOf[part],
                        WIDTH);
            }
        }
        return numbers;
    }

    private static double[] pack(Vec3 a, Vec3 b) {
        return new double[] {a.x(), a.y(), a.z(), b.x(), b.y(), b.z()};
    }
}
