package org.articula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.articula.fixture.SmallModels;
import org.articula.geometry.Twist;
import org.articula.geometry.Vec3;
import org.articula.result.OverConstraint;
import org.junit.jupiter.api.Test;

class QuestionsPageTest {
    @Test
    void everyExampleIsWhatTheLibrarySays() throws IOException {
        OverConstraint twoLoops = SmallModels.model("two-four-bars").overConstraint();
        Questions fourBar = SmallModels.model("four-bar").questions();
        Questions peg = SmallModels.mechanism("round_peg").questions();
        Stream<String> quoted = Pattern.compile("```text\\R(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs", "questions.md")))
                .results()
                .flatMap(block -> block.group(1).lines());
        assertThat(quoted)
                .containsExactly(
                        twoLoops.sentence(),
                        twoLoops.loops().get(0).sentence(),
                        fourBar.relaxations().changes().get(0).sentence(),
                        SmallModels.model("door-hinges-1mm-off")
                                .questions()
                                .nearMisses()
                                .all()
                                .get(0)
                                .sentence(),
                        peg.attempt("Peg", Twist.translation(Vec3.Z.negated())).sentence(),
                        fourBar.followers("Crank").followers().get(1).sentence(),
                        peg.releases().get(0).sentence(),
                        SmallModels.mechanism("keyed_shaft")
                                .questions()
                                .escapes()
                                .all()
                                .get(1)
                                .sentence(),
                        peg.underGravity(Vec3.Z.negated()).sentence());
    }
}
