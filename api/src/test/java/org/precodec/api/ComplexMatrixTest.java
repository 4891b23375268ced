package org.precodec.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ComplexMatrixTest {
    private final ComplexMatrix row = ComplexMatrix.wrap(1, 2, new double[] {1, 2, 3, -4});

    @Test
    void multipliesAndConjugates() {
        assertThat(row.times(row.conjugateTranspose()).data()).containsExactly(30, 0);
        assertThat(row.conjugateTranspose().times(row).data()).containsExactly(5, 0, -5, -10, -5, 10, 25, 0);
        assertThat(row.scaled(2).squaredNorm()).isEqualTo(120);
    }

    @Test
    void sharesAWrappedArrayButNotACopy() {
        ComplexMatrix copy = row.copy();
        row.set(0, 1, 7, 8);
        assertThat(row.data()).containsExactly(1, 2, 7, 8);
        assertThat(copy.real(0, 1)).isEqualTo(3);
    }

    @Test
    void refusesWrongShapes() {
        assertThatThrownBy(() -> row.times(row)).hasMessageContaining("1 x 2");
        assertThatThrownBy(() -> ComplexMatrix.wrap(2, 2, new double[4])).hasMessageContaining("takes 8 numbers");
        assertThatThrownBy(() -> ComplexMatrix.zeros(1 << 16, 1 << 16)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> row.real(0, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
