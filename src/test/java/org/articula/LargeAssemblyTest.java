package org.articula;

import static org.assertj.core.api.Assertions.assertThat;

import org.articula.fixture.LargeModels;
import org.articula.fixture.RandomModels;
import org.articula.geometry.Vec3;
import org.articula.model.Assembly;
import org.articula.model.JointType;
import org.articula.model.Patch;
import org.articula.model.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LargeAssemblyTest {
    @Test
    void longTongsOpenAsOne() {
        Analysis tongs = Articula.analyze(LargeModels.tongs(4000, true));
        assertThat(tongs.mobility()).isEqualTo(1);
        assertThat(tongs.redundancy()).isEqualTo(3 * 1999);
        assertThat(tongs.links()).hasSize(4000);
        assertThat(tongs.dofOf("R1999")).isEqualTo(1);
        assertThat(tongs.motionBetween("L1999", "R1999").type()).isEqualTo(JointType.REVOLUTE);
        assertThat(tongs.warnings()).isEmpty();
    }

    @Test
    void tongsPrintedWithFewDecimalsStillOpen() {
        Analysis tongs =
                Articula.analyze(RandomModels.reframed(LargeModels.tongs(1000, false), RandomModels::rounded, 1));
        assertThat(tongs.mobility()).isEqualTo(1);
        assertThat(tongs.warnings()).isEmpty();
    }

    @Test
    void tongsHeldAtBothEndsAreRigid() {
        WhatIf held = Articula.analyze(LargeModels.tongs(1000, false)).whatIf().ground("L499");
        assertThat(held.mobility()).isZero();
        assertThat(held.analysis().mobility()).isZero();
    }

    @Test
    void tongsWithOneShoulderAtEachHingeComeApartAlongThePins() {
        Assembly both = LargeModels.tongs(200, false);
        Vec3 up = LargeModels.GENERAL.zAxis();
        Analysis loose = Articula.analyze(both.toBuilder()
                .removeConstraints(constraint -> constraint instanceof Patch patch
                        && patch.region() instanceof Region.Disc
                        && patch.normal(0, 0).dot(up) < 0)
                .build());
        assertThat(loose.mobility()).isEqualTo(1);
        // Every shoulder pushes a later bar off an earlier one, so each bar can rise by itself.
        assertThat(loose.oneSidedDof()).isEqualTo(199);
        assertThat(loose.warnings()).isEmpty();
    }

    @Test
    void aLongPlanarChainHasAFreedomForEachHinge() {
        Analysis chain = Articula.analyze(LargeModels.chain(3000));
        assertThat(chain.mobility()).isEqualTo(2999);
        assertThat(chain.motionOf("P2999").type()).isEqualTo(JointType.PLANAR);
    }

    @Test
    void boltedPlatesAreOneLinkWhoseBoltsSpin() {
        Analysis plates = Articula.analyze(LargeModels.boltedPlates(300));
        assertThat(plates.mobility()).isEqualTo(2 * 299);
        assertThat(plates.oneSidedDof()).isZero();
        assertThat(plates.links().get(0).parts()).hasSize(300);
    }

    @ParameterizedTest
    @CsvSource({"7, false, 343", "7, true, 0", "10, false, 1000"})
    void packedCubesRiseOnlyWithoutALid(int edge, boolean lid, int oneSidedDof) {
        Analysis crate =
                Articula.analyze(RandomModels.reframed(LargeModels.crate(edge, lid), RandomModels::rounded, 1));
        assertThat(crate.mobility()).isZero();
        assertThat(crate.oneSidedDof()).isEqualTo(oneSidedDof);
        assertThat(crate.warnings()).isEmpty();
    }
}
