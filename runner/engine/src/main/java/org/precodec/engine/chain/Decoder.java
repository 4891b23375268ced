package org.precodec.engine.chain;

import java.util.Arrays;
import org.precodec.api.Link;
import org.precodec.api.code.Code;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.SoftDecoder;
import org.precodec.api.precoder.Receiver;

/** The way from one user's equalized samples to its information bits, hard or soft, in two steps. */
public interface Decoder {
    /** Asks the receiver for bits or LLRs, checks them, and keeps those that are not padding. */
    void demap(Receiver receiver, double[] samples);

    /** Decodes what was kept. */
    void decode(byte[] information);

    static Decoder of(Code code, Link link) {
        int padded = link.slots() * link.constellation().bitsPerSymbol();
        return switch (link.decoding()) {
            case HARD -> hard(code.hardDecoder(), new byte[padded], code.length());
            case SOFT -> soft(code.softDecoder(), new double[padded], code.length());
        };
    }

    private static Decoder hard(HardDecoder decoder, byte[] padded, int length) {
        byte[] bits = padded.length == length ? padded : new byte[length];
        return new Decoder() {
            @Override
            public void demap(Receiver receiver, double[] samples) {
                Arrays.fill(padded, Checks.UNWRITTEN);
                receiver.decide(samples, padded);
                if (padded.length != length) {
                    System.arraycopy(padded, 0, bits, 0, length);
                }
                Checks.requireBits("a receiver's decision", bits);
            }

            @Override
            public void decode(byte[] information) {
                decoder.decode(bits, information);
            }
        };
    }

    private static Decoder soft(SoftDecoder decoder, double[] padded, int length) {
        double[] llrs = padded.length == length ? padded : new double[length];
        return new Decoder() {
            @Override
            public void demap(Receiver receiver, double[] samples) {
                Arrays.fill(padded, Double.NaN);
                receiver.llrs(samples, padded);
                if (padded.length != length) {
                    System.arraycopy(padded, 0, llrs, 0, length);
                }
                Checks.requireFinite("a receiver's LLR", llrs);
            }

            @Override
            public void decode(byte[] information) {
                decoder.decode(llrs, information);
            }
        };
    }
}
