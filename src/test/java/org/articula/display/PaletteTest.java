package org.articula.display;

import static org.assertj.core.api.Assertions.assertThat;

import org.articula.Analysis;
import org.articula.Articula;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void linksThatTouchDifferEvenWhenTheColoursRunOut() {
        Assembly.Builder star = Assembly.builder().parts("Base", "Hub").ground("Base");
        star.add(Joint.revolute("Base", "Hub", new Axis(Vec3.ZERO, Vec3.Z)));
        for (int arm = 1; arm <= 25; arm++) {
            star.parts("Arm" + arm).add(Joint.revolute("Hub", "Arm" + arm, new Axis(Vec3.X.times(arm), Vec3.Z)));
        }
        Analysis analysis = Articula.analyze(star.build());
        Palette palette = Palette.of(analysis);
        assertThat(analysis.joints())
                .hasSize(26)
                .allSatisfy(joint -> assertThat(palette.rgb(analysis.linkOf(joint.first())))
                        .isNotEqualTo(palette.rgb(analysis.linkOf(joint.second()))));
    }
}
