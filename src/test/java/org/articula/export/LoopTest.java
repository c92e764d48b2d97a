package org.articula.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.articula.Analysis;
import org.articula.Articula;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Axis;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.Joint;
import org.articula.model.JointType;
import org.articula.model.Mate;
import org.articula.model.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What MJCF and SDFormat hold and URDF does not. */
class LoopTest {
    @TempDir
    Path folder;

    private Written written(Format format, Analysis analysis) {
        return Written.of(Export.of(analysis), format, folder);
    }

    @Test
    void twoBallJointsOnItsAxisCloseAHinge() {
        Written mjcf = written(Format.MJCF, Samples.model("four-bar"));
        assertThat(mjcf.text("compiler/@angle")).isEqualTo("radian");
        assertThat(mjcf.all("equality/connect[@body1='Rocker'][@body2='Coupler']/@anchor"))
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(anchor -> anchor.startsWith("0 0.03 "));
    }

    @Test
    void aTwinClosesAHigherPairAndTakesHalfTheMass() {
        Analysis cam = Samples.mechanism("eccentric_cam");
        Written mjcf = written(Format.MJCF, cam);
        String child = "//body[@name='" + mjcf.text("equality/weld/@body1") + "']";
        String twin = "//body[@name='" + mjcf.text("equality/weld/@body2") + "']";
        assertThat(mjcf.all(twin + "/joint/@type")).containsExactlyInAnyOrder("slide", "slide", "hinge", "hinge");
        assertThat(mjcf.text(twin + "/inertial/@fullinertia")).isEqualTo(mjcf.text(child + "/inertial/@fullinertia"));
        double volume = cam.assembly().parts().stream()
                .mapToDouble(part -> part.shape().orElseThrow().volume())
                .sum();
        assertThat(mjcf.all("//inertial/@mass").stream()
                        .mapToDouble(Double::parseDouble)
                        .sum())
                .isCloseTo(volume * 7850e-9, within(1e-8));
    }

    @Test
    void linksThatTouchOrOverlapDoNotCollideAndOthersDo() {
        Shape cube = Samples.cube(10);
        Assembly assembly = Assembly.builder()
                .add(Samples.solid("Base", cube, 0, 0))
                .add(Samples.solid("Arm", cube, 50, 0))
                .add(Samples.solid("Near", cube, 5, 5))
                .add(Samples.solid("Far", cube, 5, 50))
                .add(Joint.revolute("Base", "Arm", Samples.upright(20, 0)))
                .build();
        Written mjcf = Written.of(assembly, Format.MJCF, folder);
        assertThat(mjcf.all("contact/exclude/@*")).containsExactly("Arm", "Base", "Base", "Near");
        assertThat(mjcf.all("//body[freejoint]/@name")).containsExactly("Near", "Far");
        assertThat(mjcf.warning("convex hulls").parts()).containsExactly("Arm", "Base", "Near");
    }

    @Test
    void aLongChainIsBrokenUpForTheParserAndJoinedAgain() {
        Written mjcf = Written.of(LargeModels.chain(200), Format.MJCF, folder);
        assertThat(mjcf.all("//*[count(ancestor::*) >= 99]")).isEmpty();
        assertThat(mjcf.all("//body[freejoint]/@name")).containsExactly("P91", "P182");
        assertThat(mjcf.all("equality/connect/@body2")).containsExactly("P90", "P90", "P181", "P181");
    }

    @Test
    void ratiosAreEqualities() {
        Written train = Written.of(Samples.gearTrain(), Format.MJCF, folder);
        assertThat(train.all("equality/tendon/@tendon1")).hasSize(3).isEqualTo(train.all("tendon/fixed/@name"));
        assertThat(train.all("tendon/fixed[3]/joint/@joint")).containsExactly("Frame_C", "Frame_Rack");
        assertThat(train.all("tendon/fixed/joint/@coef")).containsExactly("0.5", "1", "0.5", "1", "0.01", "1");
        Written epicycle = Written.of(Samples.epicycle(), Format.MJCF, folder);
        assertThat(epicycle.all("tendon/fixed/joint/@joint")).containsExactly("Frame_Sun", "Frame_Arm", "Arm_Planet");
        assertThat(epicycle.all("tendon/fixed/joint/@coef")).containsExactly("2", "-2", "1");
    }

    @Test
    void sdfKeepsEveryJointWhereItIs() {
        Written sdf = written(Format.SDF, Samples.model("four-bar"));
        assertThat(sdf.text("model/joint[parent='world']/child")).isEqualTo("Ground");
        List<Vec3> origins = sdf.all("model/joint[@type='revolute']/@name").stream()
                .map(name -> "model/joint[@name='" + name + "']")
                .map(joint -> sdf.vector(joint + "/pose")
                        .plus(sdf.vector("model/link[@name='" + sdf.text(joint + "/child") + "']/pose")))
                .toList();
        assertThat(origins)
                .containsExactly(Vec3.ZERO, new Vec3(0.04, 0, 0), new Vec3(0, 0.01, 0), new Vec3(0.04, 0.03, 0));
    }

    @Test
    void sdfHasScrewsAndGearboxesButNoRacks() {
        assertThat(written(Format.SDF, Samples.model("lead-screw")).number("model/joint[@type='screw']/thread_pitch"))
                .isCloseTo(-2 * Math.PI / 0.002, within(1e-5));
        Written train = Written.of(Samples.gearTrain(), Format.SDF, folder);
        assertThat(train.all("//gearbox_ratio")).containsExactly("0.5", "0.5");
        assertThat(train.warning("couplings").parts()).containsExactly("C", "Rack");
    }

    @ParameterizedTest
    @CsvSource({
        "CYLINDRICAL, slide hinge, prismatic revolute",
        "PLANAR, slide slide hinge, prismatic prismatic revolute",
        "SPHERICAL, ball, ball"
    })
    void aJointThatAFormatLacksIsAChain(JointType type, String inMjcf, String inSdf) {
        Assembly pair = Samples.parts("A", "B")
                .add(Joint.of(type, "A", "B", Samples.upright(1, 2)))
                .build();
        assertThat(Written.of(pair, Format.MJCF, folder).all("//joint/@type")).containsExactly(inMjcf.split(" "));
        assertThat(Written.of(pair, Format.SDF, folder).all("//joint[parent!='world']/@type"))
                .containsExactly(inSdf.split(" "));
    }

    @Test
    void aPinThatItsLoopKeepsFromSlidingIsAHinge() {
        Assembly linkage = Samples.parts("Frame", "Crank", "Coupler", "Rocker")
                .add(Joint.revolute("Frame", "Crank", Samples.upright(0, 0)))
                .add(Joint.revolute("Crank", "Coupler", Samples.upright(0, 10)))
                .add(Joint.of(JointType.CYLINDRICAL, "Coupler", "Rocker", Samples.upright(40, 30)))
                .add(Joint.revolute("Rocker", "Frame", Samples.upright(40, 0)))
                .build();
        assertThat(Written.of(linkage, Format.SDF, folder).all("//joint[parent!='world']/@type"))
                .hasSize(4)
                .containsOnly("revolute");
    }

    @Test
    void aRodThatIsOnlyAtTheEndOfItsStrokeKeepsItsSlide() {
        // The crank's ball runs on an arm of the rod, and is at the top of its circle.
        Axis arm = new Axis(new Vec3(30, 0, 10), Vec3.X);
        Analysis wobbler = Articula.analyze(Samples.parts("Frame", "Crank", "Rod")
                .add(Joint.revolute("Frame", "Crank", new Axis(Vec3.ZERO, Vec3.X)))
                .add(Joint.of(JointType.CYLINDRICAL, "Frame", "Rod", Samples.upright(60, 0)))
                .add(new Mate(Mate.Type.POINT_ON_LINE, "Crank", "Rod", arm, arm, 0))
                .build());
        assertThat(written(Format.MJCF, wobbler).all("//body[@name='Rod']/joint/@type"))
                .containsExactly("slide", "hinge");
    }
}
