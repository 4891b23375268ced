package org.precodec.testkit;

import static org.precodec.testkit.Faulty.assertCaught;

import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelDraw;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.channel.CsiModel;
import org.precodec.api.channel.CsiProvider;
import org.precodec.api.provider.Settings;

class FaultyChannelsTest {
    private static ChannelContract channel(double meanGain, BiFunction<Link, RandomGenerator, ChannelDraw> draws) {
        class Fixed extends Faulty implements ChannelProvider {
            @Override
            public Channel create(Settings settings, Link link) {
                return new Channel() {
                    @Override
                    public double meanGain() {
                        return meanGain;
                    }

                    @Override
                    public ChannelDraw draw(long frame, RandomGenerator random) {
                        return draws.apply(link, random);
                    }
                };
            }
        }
        return new ChannelContract(new Fixed()) {};
    }

    private static ChannelDraw rayleigh(Link link, RandomGenerator random) {
        return ChannelDraw.of(Samples.rayleigh(link.users(), link.antennas(), random), 1);
    }

    private static CsiContract csi(CsiModel model) {
        class Fixed extends Faulty implements CsiProvider {
            @Override
            public CsiModel create(Settings settings, Link link, double meanGain) {
                return model;
            }
        }
        return new CsiContract(new Fixed()) {};
    }

    /** Adds an error of variance 1e-12 to a matrix, in place. */
    private static ComplexMatrix disturb(ComplexMatrix matrix, RandomGenerator random) {
        for (int i = 0; i < matrix.data().length; i++) {
            matrix.data()[i] += Math.sqrt(0.5e-12) * random.nextGaussian();
        }
        return matrix;
    }

    @Test
    void withoutAFaultBothAreSound() {
        Faulty.assertSound(channel(1, FaultyChannelsTest::rayleigh));
        Faulty.assertSound(
                csi((truth, random) -> ChannelEstimate.of(disturb(truth.matrix().copy(), random), 1e-12)));
    }

    @Test
    void gainsThatAreAFifthOfADecibelOff() {
        assertCaught(channel(1.047, FaultyChannelsTest::rayleigh), "reportsItsGains", "meanGain() says 1.047");
        assertCaught(
                channel(
                        1,
                        (link, random) -> ChannelDraw.of(rayleigh(link, random).matrix(), 2)),
                "reportsItsGains",
                "userGain(0)");
    }

    @Test
    void aTransposedChannel() {
        assertCaught(
                channel(
                        1,
                        (link, random) -> ChannelDraw.of(Samples.rayleigh(link.antennas(), link.users(), random), 1)),
                "drawsValidMatrices",
                "a row for each user");
    }

    @Test
    void aStreamOfTheirOwn() {
        RandomGenerator own = Samples.stream(1);
        assertCaught(channel(1, (link, random) -> rayleigh(link, own)), "isRepeatable", "two draws");
        assertCaught(
                csi((truth, random) -> ChannelEstimate.of(disturb(truth.matrix().copy(), own), 1e-12)),
                "isRepeatable",
                "two estimates");
    }

    @Test
    void anErrorVarianceOfOneAxisOrNone() {
        for (double claimed : new double[] {0.5e-12, 0}) {
            assertCaught(
                    csi((truth, random) ->
                            ChannelEstimate.of(disturb(truth.matrix().copy(), random), claimed)),
                    "reportsItsErrorVariance",
                    "errorVariance(0)");
        }
    }

    @Test
    void anEstimateWrittenOverTheTrueChannel() {
        assertCaught(
                csi((truth, random) -> ChannelEstimate.of(disturb(truth.matrix(), random), 1e-12)),
                "givesValidEstimates",
                "changes the true channel");
    }
}
