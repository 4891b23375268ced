package org.precodec.api.constellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.precodec.api.InputException;

class PointSetTest {
    @Test
    void givesTheClosedFormLlrsOfFourQam() {
        double[] llrs = new double[2];
        Constellation.of(5, 5, 5, -5, -5, 5, -5, -5).llrs(new double[] {0.3, -90}, 0.5, llrs);
        double slope = 2 * Math.sqrt(2) / 0.5;
        assertThat(llrs).containsExactly(new double[] {0.3 * slope, -90 * slope}, within(1e-9));
    }

    @Test
    void offersOnlyTheViewsThatItsPointsFit() {
        assertThat(Constellation.of(1, 1, 1, -1, -1, 1, -1, -1).views())
                .hasExactlyElementsOfTypes(AmplitudeAxes.class, PhaseRing.class);
        // Both bits move the imaginary part, so the axes do not decide alone.
        assertThat(Constellation.of(1, 1, -1, -1, 1, -1, -1, 1).views()).hasExactlyElementsOfTypes(PhaseRing.class);
        assertThat(Constellation.of(2, 1, 2, -1, -2, 1, -2, -1).views()).isEmpty();
    }

    @Test
    void refusesPointsThatCannotCarryBits() {
        assertThatThrownBy(() -> Constellation.of(1, 0, 1, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Constellation.of(1, 0, 0, 1, -1, 0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Constellation.of(1, 0, Double.NaN, 0)).isInstanceOf(InputException.class);
    }
}
