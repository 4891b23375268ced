package org.precodec.precoders.modulo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Decoding;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Transmission;
import org.precodec.codecs.Codes;
import org.precodec.codecs.Constellations;
import org.precodec.precoders.ModuloForm;
import org.precodec.precoders.ModuloGain;
import org.precodec.precoders.Precoders;
import org.precodec.precoders.linear.ChannelInverse;

class ModuloPrecoderTest {
    private final Random random = new Random(4);

    private static Link link(int users, int antennas, Constellation constellation, int slots) {
        return Link.of(
                users, antennas, Codes.uncoded(slots * constellation.bitsPerSymbol()), constellation, Decoding.SOFT);
    }

    private static List<Precoder> precoders(Link link) {
        List<Precoder> all = new ArrayList<>();
        for (ModuloForm form : ModuloForm.values()) {
            if (form == ModuloForm.MMSE || link.users() <= link.antennas()) {
                all.add(Precoders.vp(link, form, 100_000));
                for (ModuloGain gain : ModuloGain.values()) {
                    all.add(Precoders.thp(link, form, gain, true));
                    all.add(Precoders.thp(link, form, gain, false));
                }
            }
        }
        return all;
    }

    private ComplexMatrix rayleigh(Link link) {
        ComplexMatrix channel = ComplexMatrix.zeros(link.users(), link.antennas());
        Arrays.setAll(channel.data(), i -> random.nextGaussian() / Math.sqrt(2));
        return channel;
    }

    private static Frame frame(Link link, ComplexMatrix channel, double noiseVariance, long seed) {
        Random bits = new Random(seed);
        byte[][] words = new byte[link.users()][link.code().length()];
        for (byte[] word : words) {
            for (int i = 0; i < word.length; i++) {
                word[i] = (byte) bits.nextInt(2);
            }
        }
        return Frame.of(link, ChannelEstimate.exact(channel), noiseVariance, 2, words);
    }

    /** Returns the LLRs of all users, positive where they favour the bit that was sent. */
    private double[] signedLlrs(Precoder precoder, Frame frame, double noiseVariance) {
        Transmission sent = precoder.precode(frame, random);
        sent.requireValid(frame);
        ComplexMatrix received = frame.estimate().matrix().times(sent.signal());
        int length = frame.link().code().length();
        double[] signed = new double[received.rows() * length];
        for (int user = 0; user < received.rows(); user++) {
            double[] samples = received.row(user);
            Arrays.setAll(samples, i -> samples[i] + Math.sqrt(noiseVariance / 2) * random.nextGaussian());
            double[] llrs = new double[length];
            sent.receivers().get(user).equalize(samples);
            sent.receivers().get(user).llrs(samples, llrs);
            for (int i = 0; i < length; i++) {
                signed[user * length + i] = llrs[i] * (1 - 2 * frame.codeBit(user, i));
            }
        }
        return signed;
    }

    @ParameterizedTest
    @MethodSource("org.precodec.precoders.modulo.TorusDemapperTest#constellations")
    void everyBitComesBackWithoutNoise(Constellation constellation) {
        for (int users = 1; users <= 6; users++) {
            Link link = link(users, users + users % 2, constellation, 12);
            Frame frame = frame(link, rayleigh(link), 1e-12, users);
            for (Precoder precoder : precoders(link)) {
                assertThat(Arrays.stream(signedLlrs(precoder, frame, 0)).min().orElseThrow())
                        .isGreaterThan(100);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(ModuloForm.class)
    void vpSendsTheBestOfAllNearbyPerturbations(ModuloForm form) {
        Link link = link(2, 3, Constellations.qam(8), 1);
        Torus torus = Torus.of(link.constellation());
        double regularization = form == ModuloForm.ZF ? 0 : 2 * 0.2 / 2;
        for (int trial = 0; trial < 60; trial++) {
            ComplexMatrix channel = rayleigh(link);
            Frame frame = frame(link, channel, 0.2, trial);
            ComplexMatrix inverse = ChannelInverse.of(channel, regularization);
            ComplexMatrix best = inverse;
            double least = Double.POSITIVE_INFINITY;
            for (int digits = 0; digits < 7 * 7 * 7 * 7; digits++) {
                ComplexMatrix target = frame.symbols().copy();
                for (int i = 0, rest = digits; i < 4; i++, rest /= 7) {
                    target.data()[i] += (rest % 7 - 3) * torus.period(i);
                }
                ComplexMatrix signal = inverse.times(target);
                double[] error = channel.times(signal).data();
                Arrays.setAll(error, i -> error[i] - target.data()[i]);
                double cost = signal.squaredNorm()
                        + (form == ModuloForm.ZF
                                ? 0
                                : ComplexMatrix.wrap(2, 1, error).squaredNorm() / regularization);
                if (cost < least) {
                    least = cost;
                    best = signal;
                }
            }
            Transmission sent = Precoders.vp(link, form, 1000).precode(frame, random);
            assertThat(sent.signal().data())
                    .containsExactly(
                            best.scaled(Math.sqrt(2 / best.squaredNorm())).data(), within(1e-8));
        }
    }

    @Test
    void theOrderMakesTheWorstStreamAsGoodAsAnyOrderCan() {
        Link link = link(3, 3, Constellations.qam(4), 1);
        int[][] orders = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
        for (int trial = 0; trial < 50; trial++) {
            ComplexMatrix channel = rayleigh(link);
            double least = Double.POSITIVE_INFINITY;
            for (int[] order : orders) {
                double[] rows = Arrays.stream(order)
                        .mapToObj(channel::row)
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
                least = Math.min(least, worstStream(ComplexMatrix.wrap(3, 3, rows), false));
            }
            assertThat(worstStream(channel, true)).isCloseTo(least, withinPercentage(1e-6));
        }
    }

    private static double worstStream(ComplexMatrix channel, boolean sorted) {
        SortedQr factors = new SortedQr(ChannelInverse.of(channel, 0), sorted);
        return Math.max(factors.diagonal(0), Math.max(factors.diagonal(1), factors.diagonal(2)));
    }

    /** A true LLR of size L is wrong with probability 1/(1 + e^L), whatever the receiver. */
    @Test
    void llrsForetellTheirOwnErrors() {
        Link link = link(4, 4, Constellations.qam(16), 100);
        for (Precoder precoder : precoders(link)) {
            double foretold = 0;
            double errors = 0;
            for (int trial = 0; trial < 20; trial++) {
                for (double llr : signedLlrs(precoder, frame(link, rayleigh(link), 0.1, trial), 0.1)) {
                    foretold += 1 / (1 + Math.exp(Math.abs(llr)));
                    errors += llr < 0 ? 1 : 0;
                }
            }
            assertThat(errors).isCloseTo(foretold, withinPercentage(7));
        }
    }

    @Test
    void theSignalIgnoresTheUnitsOfTheChannel() {
        Link link = link(3, 4, Constellations.qam(16), 9);
        ComplexMatrix channel = rayleigh(link);
        for (Precoder precoder : precoders(link)) {
            Transmission plain = precoder.precode(frame(link, channel, 0.1, 1), random);
            Transmission faint = precoder.precode(frame(link, channel.scaled(1e-6), 1e-13, 1), random);
            assertThat(faint.signal().data()).containsExactly(plain.signal().data(), within(1e-9));
        }
    }

    @Test
    void singularChannelsAndExtremeNoiseGiveFiniteNumbers() {
        for (int antennas : new int[] {2, 4}) {
            Link link = link(4, antennas, Constellations.qam(16), 5);
            ComplexMatrix twins = rayleigh(link);
            System.arraycopy(twins.row(1), 0, twins.data(), 0, 2 * antennas);
            ComplexMatrix deaf = rayleigh(link);
            Arrays.fill(deaf.data(), 0, 2 * antennas, 0);
            for (ComplexMatrix channel : List.of(twins, deaf, twins.scaled(0), rayleigh(link))) {
                for (double noise : new double[] {1e-30, 0.1, 1e30}) {
                    for (Precoder precoder : precoders(link)) {
                        assertThat(Arrays.stream(signedLlrs(precoder, frame(link, channel, noise, 1), noise)))
                                .allMatch(Double::isFinite);
                    }
                }
            }
        }
    }

    @Test
    void zeroForcingRefusesMoreUsersThanAntennas() {
        Link link = link(3, 2, Constellations.qam(4), 1);
        assertThatThrownBy(() -> Precoders.thp(link, ModuloForm.ZF, ModuloGain.COMMON, true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("use form: mmse");
    }
}
