package org.articula.explain;

import static org.articula.fixture.SmallModels.face;
import static org.articula.fixture.SmallModels.grounded;
import static org.articula.fixture.SmallModels.model;
import static org.articula.fixture.SmallModels.upAt;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.articula.Articula;
import org.articula.cone.Push;
import org.articula.fixture.LargeModels;
import org.articula.geometry.Vec3;
import org.articula.model.Constraint;
import org.articula.model.Contact;
import org.articula.model.Features;
import org.articula.model.Patch;
import org.articula.result.Release;
import org.junit.jupiter.api.Test;

class ReleasesTest {
    private static Release releaseOf(List<? extends Constraint> contacts) {
        return Articula.analyze(grounded("A", "B").addAll(contacts).build())
                .questions()
                .releases()
                .get(0);
    }

    @Test
    void aCubeLiftsOrTipsAboutOneOfItsFourEdges() {
        Release release = releaseOf(List.of(face("A", "B", Vec3.ZERO, Vec3.Z)));
        assertThat(release.sentence()).startsWith("To first order, B leaves A if it lifts along +z, or tips about");
        assertThat(release.phrases())
                .containsExactlyInAnyOrder(
                        "tips about +y through (5, 0, 0)",
                        "tips about -y through (-5, 0, 0)",
                        "tips about -x through (0, 5, 0)",
                        "tips about +x through (0, -5, 0)");
    }

    @Test
    void aPegOnlyLifts() {
        assertThat(releaseOf(Features.pegInBlindHole("A", "B", upAt(3, 4), 2, 9))
                        .phrases())
                .containsExactly("lifts along +z");
    }

    @Test
    void aRoundFootIsSummedUp() {
        assertThat(releaseOf(List.of(Patch.disc("A", "B", upAt(0, 0), 5))).sentence())
                .endsWith("tips over the rim of the contact (48 generators).");
    }

    @Test
    void eachEdgeOfANestOpensOneOfItsSixPoints() {
        List<Contact> nest = Features.nest321("A", "B", LargeModels.GENERAL, new Vec3(40, 30, 20));
        assertThat(releaseOf(nest).generators())
                .hasSize(6)
                .allSatisfy(way -> assertThat(nest.stream()
                                .flatMap(point -> Push.of(point).stream())
                                .map(push ->
                                        way.twist().velocityAt(push.point()).dot(push.normal())))
                        .filteredOn(rate -> Math.abs(rate) > 1e-6)
                        .singleElement()
                        .matches(rate -> rate > 0));
    }

    @Test
    void aFormClosedPairHasNone() {
        assertThat(model("four-bar").questions().releases()).isEmpty();
    }
}
