package org.articula.infer;

import static org.articula.infer.Rig.base;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.Options;
import org.articula.cli.Schemas;
import org.articula.diagnostics.InputException;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Assumption;
import org.articula.result.LinkJoint;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverridesTest {
    private static Rig fourBar(String sideFile) {
        return new Rig().fourBar().sideFile(sideFile);
    }

    @Test
    void groundsAPart() {
        assertThat(fourBar("{'ground': ['Coupler']}").analysis().links().get(0).parts())
                .containsExactly("Coupler");
    }

    @Test
    void fixesParts() {
        assertThat(fourBar("{'fix': [['Base', 'Crank']]}").analysis().mobility())
                .isZero();
        assertThat(fourBar("{'fix': ['C*r*']}").analysis().mobility()).isZero();
    }

    @Test
    void ignoresAPartOrAPair() {
        assertThat(fourBar("{'ignore': ['Coupler']}").joints()).containsExactly("revolute 0,0", "revolute 100,0");
        Analysis open = fourBar("{'ignore': [['Coupler', 'Rocker']]}").analysis();
        assertThat(open.joints()).hasSize(3);
        assertThat(open.mobility()).isEqualTo(3);
    }

    @Test
    void retypesAndNamesAJointOnTheAxisThatWasFound() {
        Rig rig = fourBar(
                "{'joints': [{'between': ['Crank', 'Coupler'], 'type': 'cylindrical'}, {'between': ['Base', 'Crank'], 'name': 'input'}]}");
        assertThat(rig.joints())
                .containsExactly("cylindrical 10,45", "revolute 0,0", "revolute 100,0", "revolute 90,70");
        assertThat(rig.analysis().joints()).extracting(LinkJoint::name).contains("input");
        assertThat(fourBar("{'joints': [{'between': ['Crank', 'Coupler'], 'type': 'fixed'}]}")
                        .joints())
                .isEmpty();
    }

    @Test
    void aJointOpensABoltCircleAboutItsCentre() {
        assertThat(MotorRuleTest.drive(40)
                        .sideFile("{'joints': [{'between': ['Unit', 'Arm'], 'type': 'revolute'}]}")
                        .joints())
                .containsExactly("revolute 0,0");
    }

    @Test
    void anAxisInTheFrameOfAPartSurvivesAMovedExport() {
        String side =
                "{'joints': [{'between': ['Base', 'Flag'], 'type': 'revolute', 'frame': 'Base', 'origin': [300, 5, 0], 'axis': [0, 0, 1]}]}";
        for (Pose pose : List.of(Pose.IDENTITY, Pose.frame(new Vec3(5, 6, 7), new Vec3(1, 1, 0)))) {
            Rig rig = new Rig(pose)
                    .add("Flag", StepSolid.box(290, 0, 0, 310, 10, 10))
                    .add("Base", base(1))
                    .sideFile(side);
            assertThat(rig.joints()).containsExactly("revolute 300,5");
        }
    }

    @Test
    void renamesPartsWhileTheSideFileKeepsTheOldNames() {
        Assembly assembly =
                fourBar("{'rename': {'Base': 'Frame'}, 'ground': ['Base']}").assembly();
        assertThat(assembly.ground()).containsExactly("Frame");
        assertThat(assembly.assumptions())
                .flatExtracting(Assumption::parts)
                .contains("Frame")
                .doesNotContain("Base");
    }

    @Test
    void setsDensitiesAndTheLastMatchWins() {
        assertThat(fourBar("{'densities': {'*': 1240, 'Base': 7850}}")
                        .assembly()
                        .parts())
                .extracting(part -> part.density().orElseThrow())
                .containsExactly(7850.0, 1240.0, 1240.0, 1240.0);
    }

    @Test
    void withEveryRuleOffTheAnswerIsTheStrictOne() {
        String all =
                Stream.of(Rule.values()).map(rule -> "'" + rule.label() + "'").collect(Collectors.joining(","));
        Rig rig = new Rig()
                .fourBar()
                .add("Pin", StepSolid.cylinder(3, -12, 9))
                .add("Pad", StepSolid.box(45, 55, 10, 55, 60, 14))
                .sideFile("{'off': [" + all + "]}");
        assertThat(rig.assembly().constraints())
                .containsExactlyInAnyOrderElementsOf(
                        Interpreter.strict(rig.step().read(), Progress.NONE).constraints());
        assertThat(rig.assembly().assumptions()).extracting(Assumption::rule).containsExactly("overrides");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'ground': ['Bsae']} | ground[0]: unknown part "Bsae"; did you mean "Base"?
            {'off': ['restin']} | did you mean "resting"?
            {'fixed': []} | did you mean "fix"?
            {'version': 2} | is newer
            {'ignore': ['*']} | every part is ignored
            {'ignore': [['Base']]} | expected two parts
            {'rename': {'C*': 'X'}} | must be one part, but is Crank and Coupler
            {'rename': {'Crank': 'Base'}} | already named
            {'densities': {'Base': -1}} | must be positive
            {'joints': [{'between': ['Base', 'Coupler']}]} | no joint was found
            {'joints': [{'between': ['Base', 'Coupler'], 'type': 'revolute'}]} | shows no axis
            {'joints': [{'between': ['Base', 'Crank'], 'type': 'helical'}]} | needs a finite lead
            {'fix': [['Base', 'Crank']], 'joints': [{'between': ['Base', 'Crank'], 'type': 'revolute'}]} | cannot both
            {'ignore': ['Crank'], 'joints': [{'between': ['Base', 'Crank']}]} | is ignored
            """)
    void aFaultNamesTheFileThePlaceAndTheCause(String sideFile, String cause) {
        assertThatThrownBy(() -> fourBar(sideFile).assembly())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("side.json: line 1")
                .hasMessageContaining(cause);
    }

    @Test
    void aSideFileNextToTheInputIsUsedAndReportedExceptWhenStrict(@TempDir Path folder) throws IOException {
        Path file = new Rig().fourBar().step().write(folder.resolve("linkage.step"));
        Path side = Files.writeString(folder.resolve("linkage.articula.json"), "{\"ground\": [\"Rocker\"]}");
        Assembly assembly = Articula.read(file, Options.DEFAULT);
        assertThat(assembly.ground()).containsExactly("Rocker");
        assertThat(assembly.assumptions().get(0).message()).contains("linkage.articula.json");
        Options strict = Options.DEFAULT.withStrict(true);
        assertThat(Articula.read(file, strict).ground()).isEmpty();
        assertThat(Articula.read(file, strict.withOverrides(side)).ground()).containsExactly("Rocker");
    }

    @Test
    void theExampleInTheManualSuitsTheSchemaAndWorks() throws IOException {
        String manual = Files.readString(Path.of("docs/inference.md"));
        String example = manual.split("```json")[1].split("```")[0];
        assertThat(Schemas.faults("overrides", example)).isEmpty();
        assertThat(Schemas.faults("overrides", "{\"off\": [\"nothing\"]}")).isNotEmpty();
        Rig rig = new Rig()
                .fourBar()
                .add("Cover", StepSolid.box(0, 0, -30, 9, 9, -20))
                .add("Cable 1", StepSolid.ball(1))
                .sideFile(example);
        assertThat(rig.analysis().joints())
                .extracting(LinkJoint::name)
                .contains("input", "knee")
                .hasSize(4);
        for (Rule rule : Rule.values()) {
            assertThat(manual).contains("| `" + rule.label() + "` |");
            assertThat(Schemas.faults("overrides", "{\"off\": [\"" + rule.label() + "\"]}"))
                    .isEmpty();
        }
    }
}
