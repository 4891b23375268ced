package org.precodec.precoders.trellis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precodec.api.constellation.AmplitudeAxes;
import org.precodec.api.constellation.Constellation;
import org.precodec.codecs.Constellations;
import org.precodec.codecs.Labelling;
import org.precodec.codecs.LlrRule;

class BitMetricTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 16, 64, 256})
    void agreesWithTheIntegralOverTheDemappersOwnLlr(int order) {
        Random random = new Random(order);
        Constellation qam = Constellations.qam(order, Labelling.MATLAB, LlrRule.MAX_LOG);
        AmplitudeAxes axes = qam.view(AmplitudeAxes.class).orElseThrow();
        double[] llrs = new double[qam.bitsPerSymbol()];
        for (int trial = 0; trial < 12; trial++) {
            int place = trial % Integer.bitCount(axes.real().mask());
            int mask = 1 << (llrs.length - 1 - place);
            int sent = random.nextInt(2);
            double spacing = 1 + 3 * random.nextDouble();
            double value = spacing * axes.real().levels() * random.nextGaussian() / 3;
            double tilt = 0.2 + 1.3 * random.nextDouble();
            double step = 2e-3;
            double integral = 0;
            for (double noise = -25; noise < 25; noise += step) {
                double toPoints = axes.spacing() / spacing;
                qam.llrs(new double[] {(value + noise) * toPoints, 0}, 2 * toPoints * toPoints, llrs);
                double metric = (1 - 2 * sent) * llrs[place] / spacing;
                integral += step * Math.exp(-tilt * metric - noise * noise / 2) / Math.sqrt(2 * Math.PI);
            }
            assertThat(new BitMetric(axes.real(), mask, sent * mask)
                            .factor(value, spacing, tilt, new BitMetric.Slopes()))
                    .isCloseTo(integral, withinPercentage(1e-3));
        }
    }
}
