package org.articula.infer;

import static org.articula.infer.Rig.nut;
import static org.articula.infer.Rig.screw;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.brep.CadModel;
import org.articula.diagnostics.Progress;
import org.articula.input.InputFile;
import org.articula.json.ModelReader;
import org.articula.json.ModelWriter;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.result.LinkJoint;
import org.articula.step.StepReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactModelsTest {
    /** Drawn exactly, and with no loose pin to absorb. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ball_joint",
                "block_on_ledge",
                "collinear_truss",
                "cube_in_corner",
                "dovetail_slide",
                "eccentric_cam",
                "excavator_arm",
                "gimbal",
                "hooke_joint",
                "maxwell_coupling",
                "shaft_in_bush",
                "shaft_in_half_bearing",
                "shaft_in_two_blocks",
                "slider_crank_dead_centre",
                "square_peg",
                "stewart_platform",
                "taper_seat"
            })
    void inferenceLeavesAnExactMechanismAsItIsDrawn(String name) {
        CadModel model = StepReader.read(Path.of("testdata/mechanisms", name + ".step"), Progress.NONE);
        Assembly inferred = Interpreter.inferred(model, OptionalDouble.empty(), Overrides.NONE, Progress.NONE);
        assertThat(inferred.constraints())
                .containsExactlyInAnyOrderElementsOf(
                        Interpreter.strict(model, Progress.NONE).constraints());
        assertThat(inferred.assumptions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"door_hinge, 1", "plate_on_dowels, 0"})
    void loosePinsStopCounting(String name, int mobility) {
        Analysis analysis = Articula.analyze(Path.of("testdata/mechanisms", name + ".step"));
        assertThat(analysis.mobility()).isEqualTo(mobility);
        assertThat(analysis.joints()).hasSize(mobility);
    }

    @Test
    void theDetectedModelAnalysesToTheSameAnswerFromJson() {
        Assembly detected = new Rig()
                .fourBar()
                .add("Screw", screw(-16, 5))
                .add("Nut", nut(-10))
                .assembly();
        Assembly copy = ModelReader.read(
                InputFile.of("copy.json", ModelWriter.write(detected).getBytes(StandardCharsets.UTF_8)));
        assertThat(Articula.analyze(copy).links())
                .isEqualTo(Articula.analyze(detected).links())
                .hasSize(4);
        assertThat(Articula.analyze(copy).joints())
                .extracting(LinkJoint::type)
                .containsOnly(JointType.REVOLUTE)
                .hasSize(4);
    }
}
