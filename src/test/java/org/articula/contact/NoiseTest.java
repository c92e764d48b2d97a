package org.articula.contact;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.brep.CadModel;
import org.articula.brep.CadPart;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Quaternion;
import org.articula.geometry.Vec3;
import org.articula.infer.Interpreter;
import org.articula.step.StepReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Parts placed with the rounding of real files touch just as the exact ones do. */
class NoiseTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ball_in_cup",
                "shaft_in_half_bearing",
                "keyed_shaft",
                "maxwell_coupling",
                "pin_in_slot",
                "taper_seat"
            })
    void roundedPlacementsChangeNoPair(String mechanism) {
        CadModel exact = StepReader.read(Path.of("testdata/mechanisms", mechanism + ".step"), Progress.NONE);
        Random random = new Random(1);
        List<CadPart> shaken = exact.parts().stream()
                .map(part -> Figures.part(
                        part.name(), Figures.ASKEW.times(part.placement()).times(jitter(random)), part.solids()))
                .toList();

        assertThat(pairs(new CadModel(shaken, List.of()))).isNotEmpty().isEqualTo(pairs(exact));
    }

    private static Pose jitter(Random random) {
        Vec3 direction = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        return new Pose(direction.times(2e-4), Quaternion.about(direction.perpendicular(), 1e-6));
    }

    private static Map<Set<String>, List<Object>> pairs(CadModel model) {
        Analysis analysis = Articula.analyze(Interpreter.strict(model, Progress.NONE));
        assertThat(analysis.warnings()).isEmpty();
        return analysis.pairs().stream()
                .collect(Collectors.toMap(
                        pair -> Set.of(pair.first(), pair.second()),
                        pair -> List.of(
                                pair.freedom().type(),
                                pair.oneSidedDof(),
                                pair.constraints().size())));
    }
}
