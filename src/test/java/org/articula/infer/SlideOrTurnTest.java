package org.articula.infer;

import static org.articula.infer.Rig.at;
import static org.articula.infer.Rig.bar;
import static org.articula.infer.Rig.base;
import static org.articula.infer.Rig.link;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.articula.step.Profile;
import org.articula.step.StepSolid;
import org.junit.jupiter.api.Test;

/** Bare shaft beside a bore is room to slide, but not always a slide. */
class SlideOrTurnTest {
    private static Rig cheeks(double gap) {
        return new Rig()
                .add("Frame", base(4.1, 0))
                .add(
                        "Shaft",
                        StepSolid.cylinder(4, -40, 30),
                        StepSolid.box(-9, -9, gap, 9, 9, gap + 3),
                        StepSolid.box(-9, -9, -13 - gap, 9, 9, -10 - gap));
    }

    @Test
    void cheeksCloseToABearingLeaveEndFloatAndFarOnesAStroke() {
        assertThat(cheeks(2).joints()).containsExactly("revolute 0,0");
        assertThat(cheeks(15).joints()).containsExactly("cylindrical 0,0");
    }

    private static Rig axles(StepSolid middle) {
        return new Rig()
                .add("Base", base(3), StepSolid.cylinder(3, 0, 80), at(40, 0, StepSolid.cylinder(3, 0, 80)))
                .add("Middle", middle)
                .add("Foot", StepSolid.box(-30, -30, -40, 130, 30, -10));
    }

    @Test
    void theThinEyesOfALinkAreNoCarriage() {
        assertThat(axles(link(0, 0, 40, 0, 30)).joints()).isEmpty();

        assertThat(axles(bar(30, 3, 0, 40)).joints()).containsExactly("prismatic");
    }

    private static Rig plates(double... screws) {
        double[] holes = DoubleStream.concat(Arrays.stream(screws), DoubleStream.of(20, 40))
                .toArray();
        Rig rig = new Rig()
                .add("Base", base(3, holes))
                .add("Top", bar(30, 3.1, holes))
                .add("Left", at(20, 0, StepSolid.cylinder(3, -10, 80)))
                .add("Right", at(40, 0, StepSolid.cylinder(3, -10, 80)));
        Arrays.stream(screws).forEach(x -> rig.add("Screw " + x, at(x, 0, Rig.screw(-10, 35))));
        return rig;
    }

    @Test
    void twoScrewsBoltPlatesTogetherThoughRodsPassThroughBoth() {
        assertThat(plates(0, 60).joints()).doesNotContain("prismatic");
        assertThat(plates(0).joints()).containsExactly("prismatic");
    }

    private static List<String> onBar(Profile bar, Profile bore, Profile outside) {
        return new Rig()
                .add("Bar", StepSolid.extrusion(bar, 0, 100))
                .add("Hub", StepSolid.extrusion(outside, 30, 45, bore))
                .joints();
    }

    @Test
    void aHexagonOrTheSquareOfAWheelDrivesWhileABlockOnASquareSlides() {
        Profile block = Profile.rectangle(-15, -15, 15, 15);
        Profile square = Profile.rectangle(-5, -5, 5, 5);
        Profile bore = Profile.rectangle(-5.1, -5.1, 5.1, 5.1);
        assertThat(onBar(Profile.hexagon(12), Profile.hexagon(12.2), block)).isEmpty();
        assertThat(onBar(square, bore, Profile.circle(0, 0, 30))).isEmpty();
        assertThat(onBar(square, bore, block)).containsExactly("prismatic");
    }

    private static Profile flatted(double radius) {
        return Profile.from(radius * Math.sqrt(0.5), radius * Math.sqrt(0.5))
                .arcAbout(0, 0, 270)
                .close();
    }

    private static List<String> keyedHub(double length) {
        return new Rig()
                .add("Shaft", StepSolid.extrusion(flatted(5), 0, 100))
                .add("Hub", StepSolid.extrusion(Profile.circle(0, 0, 12), 30, 30 + length, flatted(5.1)))
                .joints();
    }

    @Test
    void aShortKeyedHubIsFixedAndALongSleeveTelescopes() {
        assertThat(keyedHub(12)).isEmpty();
        assertThat(keyedHub(50)).containsExactly("prismatic");
    }
}
