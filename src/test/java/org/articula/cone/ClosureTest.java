package org.articula.cone;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClosureTest {
    private static final double NOISE = 1e-4;
    private static final double[][] WALLS_AND_FLOOR = {{1, 0, 0}, {-1, 1e-6, 0}, {0.6, 0.8, 0}, {0, 0.6, 0.8}};

    @ParameterizedTest
    @EnumSource
    void eachMethodProvesAnOpeningByItself(Closure.Method method) {
        double[][] corner = {{1, 0, 0}, {0, -1, 0}, {0.6, 0, -0.8}};
        assertThat(method.separate(corner).orElseThrow().opens(NOISE)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void eachMethodProvesABalanceByItself(Closure.Method method) {
        Separation separation = method.separate(WALLS_AND_FLOOR).orElseThrow();
        assertThat(separation.balances(NOISE)).isTrue();
        assertThat(separation.opens(NOISE)).isFalse();
    }

    @ParameterizedTest
    @EnumSource
    void aRowThatOnlyCancelsNoiseStaysOpen(Closure.Method method) {
        double[][] rows = {{1, 0}, {-1, 1e-6}, {0, -1}};
        Closure closure = Closure.find(new double[0][], rows, 2, NOISE, method);
        assertThat(closure.open().stream()).containsExactly(2);
        assertThat(closure.held().rank()).isEqualTo(1);
        assertThat(closure.doubtful()).isFalse();
    }

    @Test
    void aWedgeAboutAsFineAsTheNoiseIsInDoubt() {
        double[][] rows = {{1, NOISE * 1.5}, {-1, NOISE * 1.5}};
        assertThat(Closure.find(new double[0][], rows, 2, NOISE, Closure.Method.NEAREST_POINT)
                        .doubtful())
                .isTrue();
    }

    @Test
    void aWrongProposalProvesNothing() {
        Separation claim = Separation.measure(WALLS_AND_FLOOR, new double[] {0, 1, 0}, new double[] {1, 0, 1, 0});
        assertThat(claim.opens(NOISE)).isFalse();
        assertThat(claim.balances(NOISE)).isFalse();
    }
}
