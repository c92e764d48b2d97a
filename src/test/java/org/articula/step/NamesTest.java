package org.articula.step;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.articula.brep.CadPart;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.junit.jupiter.api.Test;

class NamesTest {
    private static final StepSolid BOX = StepSolid.box(0, 0, 0, 1, 1, 1);

    private static Pose at(double x) {
        return Pose.translation(new Vec3(x, 0, 0));
    }

    private static List<String> names(StepAssembly assembly) {
        return assembly.read().parts().stream().map(CadPart::name).toList();
    }

    @Test
    void aProductThatOccursOnceKeepsItsName() {
        assertThat(names(new StepAssembly("Top").add("Arm:1", new StepAssembly("Arm", BOX), at(0))))
                .containsExactly("Arm");
    }

    @Test
    void repeatsTakeTheirOccurrencesNamesOrElseNumbers() {
        StepAssembly nut = new StepAssembly("Nut", BOX);
        StepAssembly top = new StepAssembly("Top")
                .add("Nut:1", nut, at(0))
                .add("NAUO7", nut, at(2))
                .add(" ", nut, at(4))
                .add("Lock", nut, at(6));
        assertThat(names(top)).containsExactly("Nut:1", "Nut:2", "Nut:3", "Lock");
    }

    @Test
    void repeatedSubAssembliesAddAsMuchPathAsItTakes() {
        StepAssembly leg = new StepAssembly("Leg").add("Foot", BOX);
        StepAssembly side = new StepAssembly("Side").add("", leg, at(0)).add("", leg, at(2));
        assertThat(names(new StepAssembly("Top").add("Front", side, at(0))))
                .containsExactly("Leg:1/Foot", "Leg:2/Foot");
        assertThat(names(new StepAssembly("Top").add("Front", side, at(0)).add("Back", side, at(9))))
                .containsExactly("Front/Leg:1/Foot", "Front/Leg:2/Foot", "Back/Leg:1/Foot", "Back/Leg:2/Foot");
    }

    @Test
    void namelessProductsBorrowAName() {
        StepAssembly top = new StepAssembly("Top")
                .add("Lid", new StepAssembly("NONE", BOX), at(0))
                .add("", new StepAssembly("", BOX), at(2));
        assertThat(names(top)).containsExactly("Lid", "Part");
    }

    @Test
    void namesSurviveAnotherOrderOfTheFile() {
        StepAssembly top = new StepAssembly("Top");
        for (int i = 0; i < 12; i++) {
            top.add("Pin", BOX, at(-3 * i));
        }
        for (String text : List.of(top.text(), top.text().replaceAll("OCCURRENCE\\('\\d+'", "OCCURRENCE('ANY'"))) {
            List<String> lines = new ArrayList<>(text.lines().toList());
            Collections.shuffle(lines.subList(7, lines.size() - 2), new Random(1));
            assertThat(places(String.join("\n", lines))).hasSize(12).isEqualTo(places(text));
        }
    }

    private static Map<String, Pose> places(String text) {
        return StepAssembly.read(text).parts().stream().collect(Collectors.toMap(CadPart::name, CadPart::placement));
    }
}
