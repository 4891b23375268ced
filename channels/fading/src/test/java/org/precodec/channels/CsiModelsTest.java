package org.precodec.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;
import static org.precodec.channels.Sampling.mean;

import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.InputException;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelDraw;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.channel.CsiModel;

class CsiModelsTest {
    private static final ChannelDraw DRAW = ChannelDraw.of(ComplexMatrix.wrap(2, 1, new double[] {3, 0, 0, 1}), 4, 1);

    static Stream<Arguments> modelsOnChannels() {
        return Stream.of(
                        named("rayleigh", Channels.rayleigh(2, 3)),
                        named("correlated", Channels.rayleigh(2, 3).correlation(0.9)),
                        named("rician", Channels.rician(2, 3, 8).correlation(0.5)))
                .flatMap(fading -> {
                    Channel channel = fading.getPayload()
                            .pathLossExponent(3)
                            .distances(50, 300)
                            .build();
                    return Stream.of(
                                    named("gaussian", CsiModels.gaussian(-12)),
                                    named("pilot", CsiModels.pilot(3, channel.meanGain())),
                                    named("aged", CsiModels.aged(0.8)))
                            .map(model -> Arguments.of(model, named(fading.getName(), channel)));
                });
    }

    /** The ratio is taken frame by frame, so a variance that is right only on average over the distances fails. */
    @ParameterizedTest
    @MethodSource("modelsOnChannels")
    void theReportedVarianceIsTheMeasuredOne(CsiModel model, Channel channel) {
        double ratio = mean(random -> {
            ChannelDraw draw = channel.draw(0, random);
            ChannelEstimate estimate = model.estimate(draw, random);
            double real = estimate.matrix().real(1, 2) - draw.matrix().real(1, 2);
            double imaginary = estimate.matrix().imaginary(1, 2) - draw.matrix().imaginary(1, 2);
            return (real * real + imaginary * imaginary) / estimate.errorVariance(1);
        });
        assertThat(ratio).isCloseTo(1, within(0.02));
    }

    @Test
    void variancesFollowTheirFormulas() {
        assertThat(estimate(CsiModels.gaussian(-10)).errorVariance(1)).isCloseTo(0.5, withinPercentage(1e-10));
        assertThat(estimate(CsiModels.pilot(10, 2)).errorVariance(0)).isCloseTo(4.0 / 21, withinPercentage(1e-10));
        assertThat(estimate(CsiModels.aged(0.5)).errorVariance(0)).isEqualTo(3);
    }

    @Test
    void theErrorOfAnMmseEstimateIsOrthogonalToIt() {
        Channel channel = Channels.rayleigh(1, 1).referenceLossDb(0).build();
        for (CsiModel model : new CsiModel[] {CsiModels.pilot(0, 1), CsiModels.aged(0.7)}) {
            double correlation = mean(random -> {
                ChannelDraw draw = channel.draw(0, random);
                double estimate = model.estimate(draw, random).matrix().real(0, 0);
                return estimate * (draw.matrix().real(0, 0) - estimate);
            });
            assertThat(correlation).isCloseTo(0, within(0.005));
        }
    }

    @Test
    void perfectAndUnagedKnowledgeIsExact() {
        for (CsiModel model : new CsiModel[] {CsiModels.perfect(), CsiModels.aged(1)}) {
            assertThat(estimate(model).matrix().data())
                    .containsExactly(DRAW.matrix().data(), within(0.0));
            assertThat(estimate(model).errorVariance(0)).isZero();
        }
    }

    @Test
    void refusesValuesOutOfRange() {
        assertThatThrownBy(() -> CsiModels.aged(1.01)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> CsiModels.gaussian(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> CsiModels.pilot(10, 0)).isInstanceOf(InputException.class);
    }

    private static ChannelEstimate estimate(CsiModel model) {
        return model.estimate(DRAW, new SplittableRandom(1));
    }
}
