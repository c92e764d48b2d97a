package org.articula.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.articula.diagnostics.Warning;
import org.articula.geometry.Axis;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Surface;
import org.articula.geometry.Tolerance;
import org.articula.geometry.Uv;
import org.articula.geometry.Vec3;
import org.articula.input.InputFile;
import org.articula.model.Assembly;
import org.articula.model.Assumption;
import org.articula.model.Coupling;
import org.articula.model.Flank;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.LengthUnit;
import org.articula.model.Mate;
import org.articula.model.Part;
import org.articula.model.Patch;
import org.articula.model.PointContact;
import org.articula.model.Region;
import org.articula.model.Shape;
import org.articula.model.Tangency;
import org.junit.jupiter.api.Test;

class ModelWriterTest {
    private static final Pose FRAME = Pose.frame(new Vec3(1, 2, 3), new Vec3(1, 2, 2), new Vec3(0, 1, 0));
    private static final Axis AXIS = new Axis(new Vec3(4, 5, 6), new Vec3(2, -1, 2));
    private static final List<Uv> OUTLINE = List.of(new Uv(0.1, 0.1), new Uv(2, 0.1), new Uv(0.1, 2));
    private static final List<Uv> HOLE = List.of(new Uv(0.3, 0.3), new Uv(0.6, 0.3), new Uv(0.3, 0.6));

    /** Returns an assembly with one of everything that the format holds. */
    static Assembly everything() {
        Shape shape = new Shape(
                new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0.1}, new int[] {0, 1, 2}),
                2,
                new Inertia(1e-12, Vec3.X, new Vec3(1e20, 2, 3), new Vec3(-1, 0, 1)));
        Assembly.Builder builder = Assembly.builder()
                .name("all \"of\" it")
                .unit(LengthUnit.INCH)
                .tolerance(new Tolerance(0.01, 1e-4))
                .add(Part.named("A")
                        .withFrame(FRAME)
                        .withShape(shape)
                        .withColour(0x0a0b0c)
                        .withDensity(2700))
                .add(Part.named("B").withShape(shape).withRole(Part.Role.FASTENER))
                .parts("支架\n<c>")
                .ground("A")
                .add(Patch.disc("A", "B", AXIS, 3))
                .add(new PointContact("B", "A", AXIS))
                .add(new Tangency(
                        "A",
                        "B",
                        new Flank(new Surface.Plane(Pose.IDENTITY), false),
                        new Flank(new Surface.Sphere(Pose.translation(Vec3.Z), 1), false),
                        List.of(Vec3.ZERO)));
        for (Surface surface : List.of(
                new Surface.Plane(FRAME),
                new Surface.Cylinder(FRAME, 2),
                new Surface.Cone(FRAME, 0.3),
                new Surface.Sphere(FRAME, 2),
                new Surface.Torus(FRAME, 5, 1))) {
            builder.add(new Patch("A", "B", surface, new Region.Rectangle(-1, 2, 0.5, 1)))
                    .add(new Patch("A", "B", surface, new Region.Rectangle(0, 2 * Math.PI, 0, Math.PI)))
                    .add(new Patch("A", "B", surface, new Region.Polygon(OUTLINE, List.of(HOLE))));
        }
        for (JointType type : Joint.TYPES) {
            builder.add(new Joint(type, "A", "B", AXIS, type == JointType.HELICAL ? -2 : 0, type.label()));
        }
        for (Mate.Type type : Mate.Type.values()) {
            builder.add(new Mate(
                    type,
                    "A",
                    "B",
                    AXIS,
                    AXIS.moved(FRAME),
                    type == Mate.Type.ANGLE || type == Mate.Type.DISTANCE ? 0.7 : 0));
        }
        return builder.add(new Coupling(Coupling.Type.RACK, "A", "B", "支架\n<c>", AXIS, AXIS.moved(FRAME), -2.5))
                .add(new Assumption("fit", "has play", List.of("A"), Map.of("gap", 0.2), List.of(AXIS)))
                .add(new Warning("skipped", List.of("Gone")))
                .build();
    }

    @Test
    void everythingComesBack() {
        Assembly written = everything();
        Assembly read = ModelReader.read(
                InputFile.of("other.json", ModelWriter.write(written).getBytes(StandardCharsets.UTF_8)));
        assertThat(read)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-14 * Math.max(1, Math.abs(a)), Double.class)
                .withEqualsForType(
                        (a, b) -> a.times(b.inverse()).rotationVector().length() < 1e-14, Quaternion.class)
                .isEqualTo(written);
        assertThat(read.part("A").shape().orElseThrow())
                .isSameAs(read.part("B").shape().orElseThrow());
        assertThat(read.part("A").shape().orElseThrow().volume()).isEqualTo(1e-12);
    }

    @Test
    void aPlainModelStaysPlain() {
        Assembly hinge = Assembly.builder()
                .name("hinge")
                .parts("A", "B")
                .ground("A")
                .add(Joint.revolute("A", "B", new Axis(new Vec3(0.5, -0.0, 2), Vec3.Z)))
                .build();
        assertThat(ModelWriter.write(hinge)).isEqualTo("""
                {
                  "version": 1,
                  "name": "hinge",
                  "units": "mm",
                  "parts": ["A", "B"],
                  "ground": ["A"],
                  "joints": [
                    {"type": "revolute", "between": ["A", "B"], "origin": [0.5, 0, 2], "axis": [0, 0, 1]}
                  ]
                }
                """);
    }
}
