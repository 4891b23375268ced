package org.example.frame;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.code.CodeStructure;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;
import org.precodec.precoders.Precoders;

/** A host that has its own code, channel and decoder, and takes only channel-coded precoding from Precodec. */
public final class PrecodeFrame {
    private static final int USERS = 2;
    private static final int ANTENNAS = 3;
    private static final double NOISE_VARIANCE = 0.1;
    private static final double POWER = 1;

    /** A row for each user, with real and imaginary parts in turn. */
    private static final double[] CHANNEL = {0.8, -0.3, 0.1, 0.9, -0.5, 0.2, -0.4, 0.6, 0.7, 0.1, 0.3, -1.1};

    /** The points of the labels 00, 01, 10 and 11. */
    private static final double[] POINTS = {-1, 1, -1, -1, 1, 1, 1, -1};

    /** Two words of the Hamming (7, 4) code. */
    private static final byte[][] CODE_WORDS = {{1, 1, 0, 1, 0, 0, 0}, {0, 1, 0, 1, 1, 1, 0}};

    private PrecodeFrame() {}

    /** Prints the signal's energy, and what each user decides without noise. */
    public static void main(String[] arguments) {
        CodeStructure code = CodeStructure.of(7, 4, new ErrorCorrection(1));
        Link link = Link.of(USERS, ANTENNAS, code, Constellation.of(POINTS), Decoding.HARD);
        Precoder precoder = Precoders.ccp(link);

        ComplexMatrix channel = ComplexMatrix.wrap(USERS, ANTENNAS, CHANNEL);
        Frame frame = Frame.of(link, ChannelEstimate.exact(channel), NOISE_VARIANCE, POWER, CODE_WORDS);
        Transmission transmission = precoder.precode(frame, new SplittableRandom(1));
        ComplexMatrix signal = transmission.signal();
        System.out.printf(Locale.ROOT, "X is a %s with the energy %.3f%n", signal, signal.squaredNorm());

        ComplexMatrix received = channel.times(signal);
        for (int user = 0; user < USERS; user++) {
            Receiver receiver = transmission.receivers().get(user);
            double[] samples = received.row(user);
            byte[] bits = new byte[link.slots() * link.constellation().bitsPerSymbol()];
            receiver.equalize(samples);
            receiver.decide(samples, bits);
            System.out.println("user " + user + " is sent " + Arrays.toString(CODE_WORDS[user]) + " and decides "
                    + Arrays.toString(Arrays.copyOf(bits, code.length())));
        }
    }
}
