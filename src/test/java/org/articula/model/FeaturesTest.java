package org.articula.model;

import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.diagnostics.InputException;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.text.Words;
import org.junit.jupiter.api.Test;

class FeaturesTest {
    private static final Pose AT = LargeModels.GENERAL;
    private static final Axis AXIS = upAt(0, 0).moved(AT);
    private static final Vec3 SIZE = new Vec3(30, 8, 4);

    private static void check(List<Contact> feature, JointType type, int oneSidedDof, Optional<Vec3> lift) {
        Analysis analysis = Articula.analyze(grounded("A", "B").addAll(feature).build());
        assertThat(analysis.pairs().get(0).freedom().type()).isEqualTo(type);
        assertThat(analysis.oneSidedDof()).isEqualTo(oneSidedDof);
        assertThat(analysis.questions().releases().stream()
                        .flatMap(release -> release.lift().stream())
                        .map(way -> Words.direction(AT.rotation().unrotate(way))))
                .containsExactlyElementsOf(lift.map(Words::direction).stream().toList());
    }

    @Test
    void eachFeatureIsTheJointThatItsNameSuggests() {
        check(Features.pinInHole("A", "B", AXIS, 3, 10), JointType.CYLINDRICAL, 0, Optional.empty());
        check(Features.pegInBlindHole("A", "B", AXIS, 3, 10), JointType.REVOLUTE, 1, Optional.of(Vec3.Z));
        check(Features.pinInSlot("A", "B", AT, 3, 10), JointType.LINE_ON_PLANE, 0, Optional.empty());
        check(Features.keyInKeyway("A", "B", AT, SIZE), JointType.PRISMATIC, 2, Optional.of(Vec3.Z));
        check(Features.vee("A", "B", AT, 5, 40, Math.PI / 2), JointType.CYLINDRICAL, 4, Optional.of(Vec3.Y));
        check(Features.nest321("A", "B", AT, SIZE), JointType.FIXED, 6, Optional.of(new Vec3(1, 1, 1)));
    }

    @Test
    void sizesMustMakeSense() {
        assertThatThrownBy(() -> Features.pinInHole("A", "B", AXIS, 3, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Features.vee("A", "B", AT, 5, 40, 90)).hasMessageContaining("between 0 and 180");
    }
}
