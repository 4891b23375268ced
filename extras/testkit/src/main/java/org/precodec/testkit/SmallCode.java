package org.precodec.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.precodec.api.View;
import org.precodec.api.code.Code;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.FreeDistance;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.Repetition;
import org.precodec.api.code.SoftDecoder;
import org.precodec.api.code.Trellis;

/**
 * A code so short that it is decoded by trying every word.
 *
 * @param encoder maps information to a code word, each with its first bit the least significant
 */
record SmallCode(int length, int informationLength, IntUnaryOperator encoder, List<View> views) implements Code {
    private static final int STEPS = 7;
    private static final int MEMORY = 2;

    /** Returns codes that between them offer every view. */
    static List<Code> all() {
        return List.of(
                uncoded(),
                new SmallCode(
                        8,
                        2,
                        bits -> (bits & 1) * 0x0f + (bits >> 1) * 0xf0,
                        List.of(new Repetition(4), new ErrorCorrection(1))),
                new SmallCode(7, 4, bits -> bits ^ (bits << 1) ^ (bits << 3), List.of(new ErrorCorrection(1))),
                new SmallCode(
                        2 * STEPS,
                        STEPS - MEMORY,
                        SmallCode::convolve,
                        List.of(trellis(), new FreeDistance(5), new ErrorCorrection(2))));
    }

    static Code uncoded() {
        return new SmallCode(5, 5, bits -> bits, List.of(new ErrorCorrection(0)));
    }

    /** The outputs of the generators 7 and 5 for the last three inputs. */
    private static int outputs(int register) {
        return Integer.bitCount(register & 7) % 2 + 2 * (Integer.bitCount(register & 5) % 2);
    }

    private static int convolve(int information) {
        int word = 0;
        for (int step = 0; step < STEPS; step++) {
            word |= outputs((information << MEMORY) >> step) << (2 * step);
        }
        return word;
    }

    private static Trellis trellis() {
        List<Trellis.Section> sections = new ArrayList<>();
        for (int step = 0; step < STEPS; step++) {
            List<Trellis.Branch> branches = new ArrayList<>();
            for (int register = 0; register < (step < STEPS - MEMORY ? 8 : 4); register++) {
                branches.add(new Trellis.Branch(register % 4, register / 2, outputs(register)));
            }
            sections.add(new Trellis.Section(branches, List.of(2 * step, 2 * step + 1)));
        }
        return new Trellis(1 << MEMORY, sections);
    }

    @Override
    public void encode(byte[] information, byte[] codeWord) {
        int packed = 0;
        for (int i = 0; i < informationLength; i++) {
            packed |= information[i] << i;
        }
        unpack(encoder.applyAsInt(packed), codeWord);
    }

    @Override
    public HardDecoder hardDecoder() {
        return (received, information) -> softDecoder().decode(Codewords.llrs(received, 1), information);
    }

    @Override
    public SoftDecoder softDecoder() {
        return (llrs, information) -> {
            double leastCost = Double.POSITIVE_INFINITY;
            for (int candidate = 0; candidate < 1 << informationLength; candidate++) {
                int word = encoder.applyAsInt(candidate);
                double cost = 0;
                for (int i = 0; i < length; i++) {
                    boolean one = ((word >> i) & 1) == 1;
                    cost += Math.max(0, one ? llrs[i] : -llrs[i]);
                }
                if (cost < leastCost) {
                    leastCost = cost;
                    unpack(candidate, information);
                }
            }
        };
    }

    private static void unpack(int packed, byte[] bits) {
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) ((packed >> i) & 1);
        }
    }
}
