package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.code.Code;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;

/** One frame of random data through a precoder and its receivers, with every output checked. */
final class Trial {
    /** Not 1, so that a precoder which ignores the budget overspends. */
    private static final double POWER = 0.3;

    private final Link link;
    private final Code code;
    private final List<byte[]> information;
    private final Frame frame;
    private final Transmission transmission;

    /**
     * The conditions of a frame.
     *
     * @param channel the estimate, with entries of mean power 1
     * @param errorVariance on that scale
     * @param amplitude the unit of the channel, by which the noise is scaled too
     */
    record Conditions(ComplexMatrix channel, double snrDb, double errorVariance, double amplitude) {}

    Trial(Precoder precoder, Link link, Conditions conditions, long seed) {
        this.link = link;
        code = assertInstanceOf(Code.class, link.code(), "links() needs codes that encode and decode");
        RandomGenerator random = Samples.stream(seed);
        information = IntStream.range(0, link.users())
                .mapToObj(user -> Samples.bits(code.informationLength(), random))
                .toList();
        double gain = conditions.amplitude * conditions.amplitude;
        frame = Frame.of(
                link,
                ChannelEstimate.of(conditions.channel.scaled(conditions.amplitude), conditions.errorVariance * gain),
                POWER * gain * Math.pow(10, -conditions.snrDb / 10),
                POWER,
                information.stream().map(bits -> Codewords.encode(code, bits)).toArray(byte[][]::new));
        double[] channel = frame.estimate().matrix().data().clone();
        double[] symbols = frame.symbols().data().clone();
        transmission = precoder.precode(frame, random);
        assertArrayEquals(channel, frame.estimate().matrix().data(), "precode changes the channel; work on a copy");
        assertArrayEquals(symbols, frame.symbols().data(), "precode changes the symbols; work on a copy");
        transmission.requireValid(frame);
    }

    Frame frame() {
        return frame;
    }

    ComplexMatrix signal() {
        return transmission.signal();
    }

    byte[] information(int user) {
        return information.get(user);
    }

    /** Returns a user's equalized samples where the estimate is the true channel and there is no noise. */
    double[] noiseless(int user) {
        double[] samples = frame.estimate().matrix().times(signal()).row(user);
        receiver(user).equalize(samples);
        Outputs.requireFinite("an equalized sample", samples);
        return samples;
    }

    byte[] decide(int user, double[] samples) {
        return Arrays.copyOf(Outputs.bits("decide", samples, paddedLength(), receiver(user)::decide), code.length());
    }

    double[] llrs(int user, double[] samples) {
        return Arrays.copyOf(Outputs.llrs(samples, paddedLength(), receiver(user)::llrs), code.length());
    }

    /** Returns what the decoder is handed. Decided bits come as ±1, on the pattern of LLRs. */
    double[] evidence(int user, double[] samples) {
        return link.decoding() == Decoding.SOFT ? llrs(user, samples) : Codewords.llrs(decide(user, samples), 1);
    }

    byte[] decode(int user, double[] samples) {
        return link.decoding() == Decoding.SOFT
                ? Codewords.decode(code, code.softDecoder(), llrs(user, samples))
                : Codewords.decode(code, code.hardDecoder(), decide(user, samples));
    }

    private Receiver receiver(int user) {
        return transmission.receivers().get(user);
    }

    private int paddedLength() {
        return link.slots() * link.constellation().bitsPerSymbol();
    }
}
