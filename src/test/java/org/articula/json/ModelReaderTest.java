package org.articula.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.articula.diagnostics.InputException;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.input.InputFile;
import org.articula.model.Assembly;
import org.articula.model.LengthUnit;
import org.articula.model.Mate;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModelReaderTest {
    private static final String BORE =
            "'type': 'cylinder', 'between': ['Base', 'Arm'], 'origin': [0,0,0], 'axis': [0,0,2], 'radius': 4, 'z': [0,10]";

    static Assembly read(String json) {
        return ModelReader.read(InputFile.of("m.json", json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }

    private static String model(String fields) {
        return "{'parts': ['Base', 'Arm'],\n" + fields + "}";
    }

    @Test
    void readsABore() {
        Assembly assembly = read(model("'ground': ['Base'], 'contacts': [{" + BORE + "}]"));
        assertThat(assembly.name()).isEqualTo("m");
        assertThat(assembly.ground()).containsExactly("Base");
        assertThat(assembly.constraints())
                .containsExactly(Patch.bore("Base", "Arm", new Axis(Vec3.ZERO, Vec3.Z), 4, 10));
    }

    @Test
    void anglesAreDegreesCounterClockwiseFromTheXAxis() {
        Patch patch = (Patch) read(model("'contacts': [{" + BORE + ", 'xAxis': [0,1,0], 'angle': [90, 450]}]"))
                .constraints()
                .get(0);
        Region.Rectangle region = (Region.Rectangle) patch.region();
        assertThat(patch.surface().point(region.uFrom(), 0).distanceTo(new Vec3(-4, 0, 0)))
                .isLessThan(1e-12);
        assertThat(region.uTo()).isCloseTo(2.5 * Math.PI, within(1e-12));
    }

    @Test
    void forgivesCommentsCommasAndLetterCase() {
        Assembly assembly = read("""
                // a slider
                {'units': 'Inches', 'parts': ['Base', 'Arm',], 'ground': 'Base', 'joints': null, /* none */
                 'mates': [{'type': 'Point_On Line', 'between': ['Base', 'Arm'],
                            'a': {'origin': [+1, .5, 2.,]}, 'b': {'origin': [0,0,0], 'axis': [1,0,0]},},],}
                """);
        assertThat(assembly.unit()).isEqualTo(LengthUnit.INCH);
        assertThat(assembly.constraints())
                .containsExactly(new Mate(
                        Mate.Type.POINT_ON_LINE,
                        "Base",
                        "Arm",
                        new Axis(new Vec3(1, 0.5, 2), Vec3.Z),
                        new Axis(Vec3.ZERO, Vec3.X),
                        0));
    }

    static Stream<List<String>> faults() {
        return Stream.of(
                List.of("'contact': []", "line 2, contact: unknown field \"contact\"; did you mean \"contacts\"?"),
                List.of("'ground': ['Bse']", "line 2, ground[0]: unknown part \"Bse\"; did you mean \"Base\"?"),
                List.of("'version': 2, 'future': 1", "version 2 is newer"),
                List.of("'units': 'mm', 'units': 'm'", "the field \"units\" is given twice"),
                List.of("'units': 'furlong'", "unknown unit"),
                List.of("'name': “x”", "line 2, column"),
                List.of("'tolerance': {'length': 0}", "must be positive"),
                List.of("'tolerance': {'length': NaN}", "line 2: a number must be finite"),
                List.of("'tolerance': {'length': 1e999}", "line 2: a number must be finite"),
                List.of("'joints': " + "[".repeat(100_000), "nested deeper"),
                List.of("'joints': [] 'mates': []", "not valid JSON"),
                List.of("'joints': []} {", "more follows"),
                List.of("'joints': [{'type': 'fixed', 'between': ['Arm', 'Arm']}]", "joined to itself"),
                List.of("'joints': [{'type': 'revolut'}]", "did you mean \"revolute\"?"),
                List.of(
                        "'joints': [{'type': 'revolute', 'between': ['Base', 'Arm'], 'axis': [0,0,1]}]",
                        "joints[0]: the field \"origin\" is missing"),
                List.of(
                        "'mates': [{'type': 'coincident', 'between': ['Base', 'Arm'], 'a': {'origin': [0,0,0]}, 'b': {'origin': [0,0,0]}, 'value': 3}]",
                        "has no value"),
                contact(BORE.replace("radius", "raduis"), "did you mean \"radius\"?"),
                contact(BORE.replace("4", "'4'"), "contacts[0].radius: expected a number, not the text \"4\""),
                contact(BORE.replace("4", "-4"), "radius must be positive"),
                contact(BORE.replace("4", "1e300"), "beyond the limit"),
                contact(
                        BORE.replace("[0,0,2]", "[0,0,0]"),
                        "contacts[0].axis: a direction must be finite and not zero"),
                contact(BORE.replace("[0,0,2]", "[0,1]"), "expected a list of 3 numbers, not a list of 2"),
                contact(BORE + ", 'angle': [0, 90]", "needs an \"xAxis\""),
                contact(BORE + ", 'xAxis': [0,0,1]", "must not be parallel"),
                contact(BORE + ", 'xAxis': [1,0,0], 'angle': [300, 60]", "as in [300, 420]"),
                contact(BORE + ", 'xAxis': [1,0,0], 'angle': [0, 400]", "more than 360"),
                contact(BORE + ", 'polygon': [[0,0],[1,0],[0,1]]", "given twice"),
                contact(
                        BORE.replace("cylinder", "cone")
                                .replace("radius", "halfAngle")
                                .replace("[0,10]", "[-5,10]"),
                        "apex"),
                contact(
                        BORE.replace("cylinder", "sphere").replace("'z': [0,10]", "'polar': [0,200]"),
                        "between 0 and 180"));
    }

    private static List<String> contact(String fields, String message) {
        return List.of("'contacts': [{" + fields + "}]", message);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("faults")
    void aFaultNamesFilePlaceAndCause(List<String> fieldsAndMessage) {
        assertThatThrownBy(() -> read(model(fieldsAndMessage.get(0))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("m.json: line 2")
                .hasMessageContaining(fieldsAndMessage.get(1));
    }

    @Test
    void aFileCutOffAnywhereIsRefused() {
        String whole = model("'contacts': [{" + BORE + "}]");
        for (int length = 1; length < whole.length(); length++) {
            String cut = whole.substring(0, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Test
    void aLegacyCodePageIsNotGuessed() {
        byte[] latin = "{\"parts\": [\"Gehäuse\"]}".getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> ModelReader.read(InputFile.of("m.json", latin)))
                .hasMessageContaining("save as UTF-8");
    }
}
