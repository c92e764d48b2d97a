package org.articula.geometry;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToleranceTest {
    @ParameterizedTest
    @CsvSource({"0, 1e-5, positive", "1e-3, NaN, positive", "1e-3, 0.1, at most 5°"})
    void refusesWhatCannotTellFeaturesApart(double length, double angle, String cause) {
        assertThatThrownBy(() -> new Tolerance(length, angle))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(cause);
    }
}
