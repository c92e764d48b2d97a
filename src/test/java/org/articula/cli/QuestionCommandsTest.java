package org.articula.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.articula.Articula;
import org.articula.Options;
import org.articula.geometry.Inertia;
import org.articula.model.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuestionCommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "what-if four-bar.json --free Ground|0|/mobility|7",
                "what-if four-bar.json --fix Crank|0|/mobility|0",
                "what-if four-bar.json --lock Crank-Coupler|0|/mobility|0",
                "what-if four-bar.json --remove Coupler|0|/mobility|2",
                "what-if four-bar.json --separate Rocker,Coupler|0|/mobility|3",
                "what-if lid-and-loose-block.json --hold Block@1,2,3|0|/changedParts/0/dof|3",
                "what-if lid-and-loose-block.json --remove-contact Lid,Base#1|0|/pairs/0/type|planar",
                "relative lead-screw.json Screw Nut|0|/lead|2",
                "try taper.json B --slide 0,0,1|0|/outcome|free",
                "try taper.json B --slide 0,0,-1|1|/inTheWay/0/type|cone",
                "try four-bar.json Rocker --turn 0,0,1 --through 40,0,0|0|/outcome|pushes",
                "try four-bar.json Rocker --turn 0,0,1|1|/outcome|blocked",
                "ratios lead-screw.json Screw|0|/followers/0/ratio|0.3183098862",
                "escapes taper.json|0|/escapes/0/parts/0|B",
                "load ball_on_table.step --ground Table|0|/seated|true",
                "load ball_on_table.step --ground Table --gravity 0,0,2|1|/starts/0/acceleration/rate|2000",
                "load taper.json --force B@0,0,30=0,0,-1|0|/seated|true",
                "load taper.json --force B@0,0,30=0,0,-1 --moment B=0,0,1|1|/seated|false",
                "redundancy two-four-bars.json|0|/loops/1/count|3",
                "redundancy door-hinges-1mm-off.json|0|/nearMisses/0/offset|1",
                "relax four-bar.json|0|/left|0",
                "prove taper.json|0|/holds|true",
                "travel short-swing-four-bar.json Ground,Crank|0|/travels/0/upper/cause|toggle"
            })
    void answersInJsonAndInTextWithTheSameStatus(String command, int status, String field, String value)
            throws IOException {
        Run json = Run.line(command + " --json");
        assertThat(json.err()).isEmpty();
        assertThat(json.json().at(field).asText()).isEqualTo(value);
        assertThat(json.status()).isEqualTo(status);

        Run text = Run.line(command + " --all");
        assertThat(text.status()).isEqualTo(status);
        assertThat(text.words())
                .isNotBlank()
                .contains(json.json().path("message").asText());
    }

    @Test
    void aNewtonMovesAKilogramAtAMetrePerSecondSquared() throws IOException {
        Part ball = Articula.read(Path.of("testdata/mechanisms/ball_on_table.step"), Options.DEFAULT)
                .part("Ball");
        Inertia inertia = ball.shape().orElseThrow().inertia().moved(ball.frame());
        double kilograms = inertia.mass() * 7850e-9;
        String centre = inertia.centre().x() + "," + inertia.centre().y() + ","
                + inertia.centre().z();
        Run run = Run.line("load ball_on_table.step --ground Table --json --force Ball@" + centre + "=0,0,1");
        assertThat(run.json().at("/starts/0/acceleration/rate").asDouble() * kilograms)
                .isCloseTo(1000, within(1e-3));
    }
}
