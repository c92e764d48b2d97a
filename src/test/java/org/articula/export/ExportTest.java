package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.diagnostics.InputException;
import org.articula.fixture.Answers;
import org.articula.geometry.Axis;
import org.articula.geometry.Inertia;
import org.articula.geometry.Mesh;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Patch;
import org.articula.model.Shape;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    @TempDir
    Path folder;

    /** A pin in a bush, read from a STEP file in which both point up or down. */
    private Analysis hinge(boolean flipped) {
        Pose flip = flipped ? Pose.turn(new Axis(new Vec3(0, 0, 5), Vec3.X), Math.PI) : Pose.IDENTITY;
        return Articula.analyze(
                new StepAssembly("Hinge")
                        .add("Bush", StepSolid.tube(3, 8, 0, 10).moved(flip))
                        .add("Pin", StepSolid.cylinder(3, -5, 15).moved(flip))
                        .write(folder.resolve("hinge.step")),
                Options.DEFAULT.withStrict(true));
    }

    private String text(Analysis analysis, Format format) throws IOException {
        Path file = folder.resolve("model." + format.extension());
        Export.of(analysis).write(format, file);
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"URDF", "MJCF", "SDF"})
    void theWayThatACadFileDrewAnAxisMakesNoDifference(Format format) throws IOException {
        assertThat(text(hinge(true), format)).contains("Bush_Pin__turn").isEqualTo(text(hinge(false), format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"URDF", "MJCF", "SDF", "GLTF"})
    void norDoesTheWayThatAJointWasDeclared(Format format) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            Assembly.Builder star = Samples.parts("Hub");
            for (JointType type : Joint.TYPES) {
                Axis axis = new Axis(new Vec3(10 * type.ordinal(), 3, 0), new Vec3(1, -2, 2).times(sign));
                String[] ends = sign > 0 ? new String[] {"Hub", type.label()} : new String[] {type.label(), "Hub"};
                star.parts(type.label())
                        .add(new Joint(type, ends[0], ends[1], axis, type == JointType.HELICAL ? 2 : 0, ""));
            }
            Analysis analysis = Articula.analyze(star.build());
            texts.add(
                    format == Format.GLTF
                            ? Glb.of(analysis, folder).json().get("nodes").toString()
                            : text(analysis, format));
        }
        assertThat(texts.get(1)).contains("planar").isEqualTo(texts.get(0));
    }

    @Test
    void theModelAnalysesToTheSameAnswer() {
        Analysis gimbal = Samples.mechanism("gimbal");
        Path file = folder.resolve("gimbal.json");
        assertThat(Export.of(gimbal).write(Format.JSON, file)).isEmpty();
        assertThat(Answers.of(Articula.analyze(file))).isEqualTo(Answers.of(gimbal));
    }

    @Test
    void aMeshIsBinaryStlInMetres() throws IOException {
        Written.of(
                Assembly.builder()
                        .add(Samples.solid("Cube", Samples.cube(20), 70, 0))
                        .build(),
                Format.MJCF,
                folder);
        ByteBuffer stl = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("model_meshes/Cube.stl")))
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(stl.capacity()).isEqualTo(84 + 12 * 50);
        assertThat(stl.getInt(80)).isEqualTo(12);
        assertThat(List.of(stl.getFloat(92), stl.getFloat(96))).containsExactly(-1f, -0.01f);
    }

    @Test
    void aMeshThatMujocoWouldRefuseIsSlicedOrLeftOut() {
        Shape cube = Samples.cube(20);
        Shape fine = new Shape(Mesh.join(Collections.nCopies(17_000, cube.mesh())), 1, cube.inertia());
        Shape sheet =
                new Shape(new Mesh(new double[] {0, 0, 0, 9, 0, 0, 0, 9, 0}, new int[] {0, 1, 2}), 0, Inertia.ZERO);
        Written mjcf = Written.of(
                Assembly.builder()
                        .add(Samples.solid("Fine", fine, 0, 0))
                        .add(Samples.solid("Sheet", sheet, 50, 0))
                        .build(),
                Format.MJCF,
                folder);
        assertThat(mjcf.all("asset/mesh/@file"))
                .hasSize(2)
                .allSatisfy(file -> assertThat(folder.resolve(file)).hasSize(84 + 102_000 * 50));
        assertThat(mjcf.warning("without volume").parts()).containsExactly("Sheet");
        assertThat(mjcf.warning("stand-in mass").parts()).containsExactly("Sheet");
    }

    @Test
    void aFileToSpareIsLeftAloneAndNothingIsWritten() throws IOException {
        Path input = Files.writeString(folder.resolve("model.urdf"), "precious");
        Export export = Export.of(Samples.model("four-bar")).sparing(List.of(input));
        assertThatThrownBy(() -> export.write(Format.URDF, input))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("this is the input");
        assertThat(input).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly("model.urdf");
    }

    @Test
    void theGraphShowsLinksContactsAndJointsAndNamesStayText() throws IOException {
        String odd = "\"];\\N &lt;\n";
        Assembly assembly = Samples.parts("Base", "Foot", odd)
                .add(Joint.fixed("Base", "Foot", Vec3.ZERO))
                .add(Patch.disc("Foot", odd, Samples.upright(0, 0), 5))
                .build();
        assertThat(text(Articula.analyze(assembly), Format.DOT))
                .containsSubsequence(
                        "subgraph cluster_p0",
                        "p0 [label=\"Base\"",
                        "p1 [label=\"Foot\"",
                        "}",
                        "p2 [label=\"\\\"];\\\\N &amp;lt; \"")
                .contains("p0 -- p1 [label=\"fixed\"", "p1 -- p2 [label=\"planar\", penwidth=2, style=dashed]");
    }
}
