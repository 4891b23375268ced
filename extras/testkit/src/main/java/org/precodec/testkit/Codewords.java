package org.precodec.testkit;

import org.precodec.api.code.Code;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.SoftDecoder;

/** Checked calls of a code's encoder and decoders. */
final class Codewords {
    private Codewords() {}

    static byte[] encode(Code code, byte[] information) {
        return Outputs.bits("encode", information, code.length(), code::encode);
    }

    static byte[] decode(Code code, HardDecoder decoder, byte[] received) {
        return Outputs.bits("the hard decoder", received, code.informationLength(), decoder::decode);
    }

    static byte[] decode(Code code, SoftDecoder decoder, double[] llrs) {
        return Outputs.bits("the soft decoder", llrs, code.informationLength(), decoder::decode);
    }

    /** Returns LLRs of one size that favour these bits. */
    static double[] llrs(byte[] bits, double size) {
        double[] llrs = new double[bits.length];
        for (int i = 0; i < bits.length; i++) {
            llrs[i] = bits[i] == 0 ? size : -size;
        }
        return llrs;
    }
}
