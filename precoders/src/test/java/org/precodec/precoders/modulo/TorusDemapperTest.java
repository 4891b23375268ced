package org.precodec.precoders.modulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.precodec.api.constellation.Constellation;
import org.precodec.codecs.Constellations;

class TorusDemapperTest {
    static Stream<Constellation> constellations() {
        return Stream.of(
                Constellations.qam(4),
                Constellations.qam(8),
                Constellations.qam(64),
                Constellations.psk(2),
                Constellations.psk(8));
    }

    @Test
    void periodsContinueTheGrid() {
        Torus torus = Torus.of(Constellations.qam(8));
        assertThat(torus.real()).isCloseTo(8 / Math.sqrt(6), within(1e-12));
        assertThat(torus.imaginary()).isCloseTo(4 / Math.sqrt(6), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("constellations")
    void llrsAreSumsOverAllCopies(Constellation constellation) {
        TorusDemapper demapper = new TorusDemapper(constellation);
        double[] points = constellation.points();
        int bits = constellation.bitsPerSymbol();
        Random random = new Random(2);
        for (double variance : new double[] {0.02, 0.3, 2, 10, 40}) {
            double[] sample = random.doubles(2, -4, 4).toArray();
            double[][] sums = new double[bits][2];
            for (int label = 0; label < 1 << bits; label++) {
                double likelihood = 0;
                for (int across = -25; across <= 25; across++) {
                    for (int up = -25; up <= 25; up++) {
                        double real = sample[0]
                                - points[2 * label]
                                + across * demapper.torus().real();
                        double imaginary = sample[1]
                                - points[2 * label + 1]
                                + up * demapper.torus().imaginary();
                        likelihood += Math.exp(-(real * real + imaginary * imaginary) / variance);
                    }
                }
                for (int place = 0; place < bits; place++) {
                    sums[place][(label >> (bits - 1 - place)) & 1] += likelihood;
                }
            }
            double[] llrs = new double[bits];
            demapper.llrs(sample, variance, llrs);
            for (int place = 0; place < bits; place++) {
                assertThat(llrs[place]).isCloseTo(Math.log(sums[place][0] / sums[place][1]), within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("constellations")
    void decisionsAreTheSignsOfLlrsWithoutNoise(Constellation constellation) {
        TorusDemapper demapper = new TorusDemapper(constellation);
        double[] samples = new Random(3).doubles(400, -9, 9).toArray();
        byte[] bits = new byte[200 * constellation.bitsPerSymbol()];
        double[] llrs = new double[bits.length];
        demapper.decide(samples, bits);
        demapper.llrs(samples, 1e-200, llrs);
        for (int i = 0; i < bits.length; i++) {
            assertThat(llrs[i] * (1 - 2 * bits[i])).isPositive().isFinite();
        }
    }
}
