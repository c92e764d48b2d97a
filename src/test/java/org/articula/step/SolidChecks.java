package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.articula.brep.CadModel;
import org.articula.brep.Face;
import org.articula.brep.Solid;
import org.articula.geometry.Mesh;
import org.articula.geometry.Vec3;

/** What must hold of every solid that is read. */
final class SolidChecks {
    private SolidChecks() {}

    static Solid assertSound(StepSolid written, double volume) {
        return assertSound(new StepAssembly("Top").add("Part", written).read(), volume);
    }

    static Solid assertSound(CadModel model, double volume) {
        assertThat(model.warnings()).isEmpty();
        Solid solid = model.parts().get(0).solids().get(0);
        assertThat(solid.inertia().mass()).isCloseTo(volume, within(1e-4 * volume));
        assertSound(solid);
        return solid;
    }

    static void assertSound(Solid solid) {
        assertThat(solid.closed()).isTrue();
        Set<List<Vec3>> sides = new HashSet<>();
        Vec3 opening = Vec3.ZERO;
        double area = 0;
        double volume = 0;
        for (Face face : solid.faces()) {
            Vec3 faceArea = Vec3.ZERO;
            double outward = 0;
            Mesh mesh = face.mesh();
            for (int i = 0; i < mesh.triangleCount(); i++) {
                Vec3 a = mesh.vertex(mesh.corner(i, 0));
                Vec3 normal = mesh.vertex(mesh.corner(i, 1))
                        .minus(a)
                        .cross(mesh.vertex(mesh.corner(i, 2)).minus(a));
                faceArea = faceArea.plus(normal);
                area += normal.length();
                volume += a.minus(solid.inertia().centre()).dot(normal) / 6;
                outward += face.flank()
                        .map(flank -> flank.outwardAt(a).dot(normal))
                        .orElse(1.0);
            }
            assertThat(outward).as("the flank faces as the mesh does").isPositive();
            assertThat(loopArea(face, sides).distanceTo(faceArea))
                    .as("the loops bound the mesh")
                    .isLessThan(1e-5 * area);
            opening = opening.plus(faceArea);
        }
        assertThat(sides).as("sides that no neighbour runs back along").isEmpty();
        assertThat(opening.length()).isLessThan(1e-5 * area);
        assertThat(volume).isCloseTo(solid.inertia().mass(), within(0.03 * volume));
    }

    private static Vec3 loopArea(Face face, Set<List<Vec3>> sides) {
        Vec3 area = Vec3.ZERO;
        for (List<Vec3> loop : face.loops()) {
            for (int i = 0; i < loop.size(); i++) {
                Vec3 from = loop.get(i);
                Vec3 to = loop.get((i + 1) % loop.size());
                area = area.plus(from.minus(loop.get(0)).cross(to.minus(loop.get(0))));
                if (!sides.remove(List.of(to, from))) {
                    sides.add(List.of(from, to));
                }
            }
        }
        return area;
    }
}
