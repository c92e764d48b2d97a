package org.articula.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.articula.geometry.Box;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;

/** The mass and the looks of a link without solids: a knot amid its joints, with a spoke to each. In the assembly's unit. */
final class StandIn {
    static final double KILOGRAMS = 1;

    /** Of the assembly's size. */
    private static final double THICKNESS = 0.025;

    private static final int[] OCTAHEDRON = {0, 3, 2, 0, 4, 3, 0, 5, 4, 0, 2, 5, 1, 2, 3, 1, 3, 4, 1, 4, 5, 1, 5, 2};

    private final List<Vec3> anchors;
    private final Vec3 centre;
    private final double thickness;

    StandIn(List<Vec3> anchors, double assemblySize) {
        this.anchors = anchors;
        centre = Box.around(anchors).centre();
        thickness = THICKNESS * assemblySize;
    }

    Vec3 centre() {
        return centre;
    }

    /** Returns that of a ball which reaches its joints, in kilograms. */
    Inertia inertia() {
        double radius = Math.max(thickness, Box.around(anchors).diagonal() / 2);
        return new Inertia(1, centre, new Vec3(1, 1, 1).times(0.4 * radius * radius), Vec3.ZERO).times(KILOGRAMS);
    }

    /** Returns its form about its centre. */
    Mesh mesh() {
        List<Mesh> spindles = new ArrayList<>(List.of(spindle(Vec3.Z.times(-thickness), Vec3.Z.times(thickness))));
        for (Vec3 anchor : anchors) {
            if (anchor.distanceTo(centre) > thickness) {
                spindles.add(
                        spindle(Vec3.ZERO.minus(anchor.minus(centre).unit().times(thickness)), anchor.minus(centre)));
            }
        }
        return Mesh.join(spindles);
    }

    /** Returns an octahedron with its waist at the centre. */
    private Mesh spindle(Vec3 tail, Vec3 tip) {
        Vec3 across = tip.perpendicular().times(thickness);
        Vec3 third = tip.unit().cross(across);
        double[] coordinates = Stream.of(tail, tip, across, third, across.negated(), third.negated())
                .flatMapToDouble(point -> Arrays.stream(new double[] {point.x(), point.y(), point.z()}))
                .toArray();
        return new Mesh(coordinates, OCTAHEDRON);
    }
}
