package org.articula.infer;

import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.brep.CadModel;
import org.articula.diagnostics.Progress;
import org.articula.geometry.Pose;
import org.articula.geometry.Vec3;
import org.articula.model.Part;
import org.articula.step.StepAssembly;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

class BodiesRuleTest {
    private static final StepSolid[] FOUR_BAR = {
        base(3, 0, 100), link(0, 0, 10, 45, 0), link(10, 45, 90, 70, 5), link(100, 0, 90, 70, 0)
    };

    @Test
    void aMechanismSavedAsOneProductIsTakenApart() {
        Rig rig = new Rig().add("All", FOUR_BAR);
        assertThat(rig.assembly().parts()).extracting(Part::name).containsExactly("All#1", "All#2", "All#3", "All#4");
        assertThat(rig.joints()).hasSize(4);
        assertThat(rig.add("Pin", StepSolid.cylinder(3, -10, 5)).joints()).hasSize(4);
        assertThat(rig.off("bodies").assembly().parts()).hasSize(2);
    }

    @Test
    void theSameBodiesBesideOtherPartsAreRigid() {
        Rig rig = new Rig().add("Ornament", FOUR_BAR).add("Wall", StepSolid.box(-100, -100, -30, 200, 100, -10));
        assertThat(rig.assembly().parts()).hasSize(2);
        assertThat(rig.assumed("bodies").get(0).parts()).containsExactly("Ornament");
    }

    @Test
    void instancesShareTheirShape() {
        StepSolid cube = StepSolid.box(0, 0, 0, 1, 1, 1);
        CadModel model = new StepAssembly("two")
                .add("A", cube)
                .add("B", cube, Pose.translation(Vec3.X))
                .read();
        List<Part> parts = Interpreter.strict(model, Progress.NONE).parts();
        assertThat(parts.get(0).shape().orElseThrow())
                .isSameAs(parts.get(1).shape().orElseThrow());
    }
}
