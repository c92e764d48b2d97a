package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.articula.brep.CadModel;
import org.articula.diagnostics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is laid out or encoded it reads the same, and damage is refused with its place. */
class SyntaxTest {
    private static final String CLEAN =
            new StepAssembly("Top").add("NAME", StepSolid.box(0, 0, 0, 2, 3, 4)).text();

    static Stream<String> layouts() {
        return Stream.of(
                "\u00EF\u00BB\u00BF" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("\n", ""),
                "ISO-10303-21;" + CLEAN.replace("\n", "").substring(13).replaceAll("(.{7})", "$1\n"),
                CLEAN.replace(",#", " /* it's; #1=( */ ,\t#"),
                CLEAN.replace("CARTESIAN_POINT", "cartesian_point")
                        .replace("4.0", "+.4e1")
                        .replace("3.0", "3"),
                CLEAN.replace("2.0", "0.0000000000000000000000000200000000000000000000000001E26"),
                CLEAN.replace("#", "#900000000000"),
                CLEAN.replace("DATA;", "DATA('a',('S'));").replace("\n#20=", "\nENDSEC;DATA('b',('S'));#20="),
                CLEAN.replace("END-ISO-10303-21;", ""),
                CLEAN + "SIGNATURE ' \u0000\u001A");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void layoutChangesNothing(String text) {
        CadModel model = StepAssembly.read(text);
        SolidChecks.assertSound(model, 24);
        assertThat(model.parts().get(0).name()).isEqualTo("NAME");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s                            | it's
            Bob's 1' pin                     | Bob's 1' pin
            a;b /* c */ (d                   | a;b /* c */ (d
            Geh\\X\\E4use                    | Gehäuse
            Geh\\S\\duse                     | Gehäuse
            \\PE\\\\S\\2\\S\\P\\S\\[         | Вал
            \\X2\\8EF853D7\\X0\\ 2           | 軸受 2
            \\X4\\0001F529\\X0\\             | 🔩
            a\\\\b C:\\dir                   | a\\b C:\\dir
            a\\X\\0Ab                        | a b
            """)
    void escapesAreUndone(String written, String name) {
        assertThat(nameIn(CLEAN.replace("NAME'", written + "'"))).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Gehäuse 軸",
        "windows-1252, Größe Ø8 – Tür",
        "windows-1252, Peça de conexão",
        "windows-1251, Корпус 2",
        "Shift_JIS, ソレノイド軸",
        "Shift_JIS, 軸受",
        "GBK, 齿轮箱底座"
    })
    void rawCodePagesAreRecognised(String page, String name) {
        String raw = new String(name.getBytes(Charset.forName(page)), StandardCharsets.ISO_8859_1);
        assertThat(nameIn(CLEAN.replace("NAME'", raw + "'"))).isEqualTo(name);
    }

    private static String nameIn(String text) {
        return StepAssembly.read(text).parts().get(0).name();
    }

    static Stream<Arguments> damage() {
        return Stream.of(
                Arguments.of(CLEAN.substring(0, CLEAN.length() / 2), "cut off"),
                Arguments.of(CLEAN.substring(0, CLEAN.indexOf("DATA;")), "cut off"),
                Arguments.of(CLEAN.replace("\n#20=", "\n/*#20="), "cut off"),
                Arguments.of(CLEAN.replace("4.0", "1.E999"), "not finite"),
                Arguments.of(CLEAN.replace("4.0", "-nan(ind)"), "not finite"),
                Arguments.of(CLEAN.replace("4.0", "NaN"), "not finite"),
                Arguments.of(CLEAN.replace("4.0", "1.#INF"), "not finite"),
                Arguments.of(CLEAN.replace("4.0", "1.E200"), "beyond the limit"),
                Arguments.of(CLEAN.replace("4.0", "4.0.0"), "expected ')' but found '.'"),
                Arguments.of(CLEAN.replace("4.0", "(".repeat(50_000) + ")".repeat(50_000)), "nested deeper"),
                Arguments.of(CLEAN.replace("4.0", "(4.0"), "lacks a closing bracket"),
                Arguments.of(CLEAN.replace(";\n#20=", "\n#20="), "goes on after"),
                Arguments.of(CLEAN.replace("\n#20=", "\n#19="), "#19 is already defined on line 26"),
                Arguments.of(CLEAN.replace("\n#20=", "\n20="), "line 27: expected an entity"),
                Arguments.of(
                        CLEAN.replaceFirst("#\\d+=CLOSED_SHELL", "#9999=CLOSED_SHELL"), "which is not in the file"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damage")
    void damageIsRefusedWithItsLine(String text, String cause) {
        assertThatThrownBy(() -> StepAssembly.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageMatching("test.step: line \\d+.*")
                .hasMessageContaining(cause);
    }

    @Test
    void aFileWithoutGeometryIsRefused() {
        assertThatThrownBy(() -> new StepAssembly("Top").read()).hasMessageContaining("no solids or faces");
    }
}
