package org.precodec.precoders.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.gamma.Erfcx;
import org.junit.jupiter.api.Test;
import org.precodec.precoders.Trials;

class GaussianTest {
    @Test
    void agreesWithCommonsNumbersOverItsWholeRange() {
        for (double x = -37; x <= 37; x += 0.0173) {
            assertThat(Gaussian.tail(x)).isCloseTo(Trials.phi(-x), withinPercentage(1e-8));
            assertThat(Gaussian.density(x))
                    .isCloseTo(Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI), withinPercentage(1e-9));
        }
    }

    @Test
    void millsRatioHoldsFarBeyondThatRange() {
        for (double x = 0; x < 1e6; x = 1.3 * x + 0.01) {
            assertThat(Gaussian.millsRatio(x))
                    .isCloseTo(Math.sqrt(Math.PI / 2) * Erfcx.value(x / Math.sqrt(2)), withinPercentage(1e-8));
        }
    }

    @Test
    void staysPositiveAtInfinityAndPassesNotANumberOn() {
        assertThat(Gaussian.tail(Double.POSITIVE_INFINITY)).isStrictlyBetween(0.0, 1e-298);
        assertThat(Gaussian.tail(Double.NEGATIVE_INFINITY)).isOne();
        assertThat(Gaussian.tail(Double.NaN)).isNaN();
    }
}
