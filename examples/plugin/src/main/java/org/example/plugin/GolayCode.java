package org.example.plugin;

import java.util.List;
import org.precodec.api.View;
import org.precodec.api.code.Code;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.SoftDecoder;

/** The binary Golay code, with the information first. A word is a polynomial whose highest power is its first bit. */
final class GolayCode implements Code {
    private static final int LENGTH = 23;
    private static final int CHECKS = 11;
    private static final int ERRORS = 3;

    /** x^11 + x^10 + x^6 + x^5 + x^4 + x^2 + 1. */
    private static final int GENERATOR = 0b1100_0111_0101;

    /** The code is perfect: each syndrome belongs to exactly one pattern of up to three errors. */
    private static final int[] PATTERNS = new int[1 << CHECKS];

    static {
        enterPatterns(0, 0);
    }

    private static void enterPatterns(int pattern, int firstFree) {
        PATTERNS[syndrome(pattern)] = pattern;
        for (int power = firstFree; power < LENGTH && Integer.bitCount(pattern) < ERRORS; power++) {
            enterPatterns(pattern | (1 << power), power + 1);
        }
    }

    private static int syndrome(int word) {
        int remainder = word;
        for (int power = LENGTH - 1; power >= CHECKS; power--) {
            remainder ^= ((remainder >> power) & 1) * (GENERATOR << (power - CHECKS));
        }
        return remainder;
    }

    @Override
    public int length() {
        return LENGTH;
    }

    @Override
    public int informationLength() {
        return LENGTH - CHECKS;
    }

    /** This is all that {@code ccp-exact} needs to know. */
    @Override
    public List<View> views() {
        return List.of(new ErrorCorrection(ERRORS));
    }

    @Override
    public void encode(byte[] information, byte[] codeWord) {
        int shifted = pack(information) << CHECKS;
        unpack(shifted | syndrome(shifted), codeWord);
    }

    @Override
    public HardDecoder hardDecoder() {
        return (received, information) -> {
            int word = pack(received);
            unpack((word ^ PATTERNS[syndrome(word)]) >> CHECKS, information);
        };
    }

    /** Maximum likelihood: of all 4096 code words, the one that goes against the least weight of LLRs. */
    @Override
    public SoftDecoder softDecoder() {
        int[] codeWords = new int[1 << informationLength()];
        for (int message = 0; message < codeWords.length; message++) {
            codeWords[message] = (message << CHECKS) | syndrome(message << CHECKS);
        }
        return (llrs, information) -> {
            int decided = 0;
            for (double llr : llrs) {
                decided = 2 * decided + (llr < 0 ? 1 : 0);
            }
            double leastCost = Double.POSITIVE_INFINITY;
            unpack(decided >> CHECKS, information);
            for (int codeWord : codeWords) {
                double cost = 0;
                for (int against = codeWord ^ decided; against != 0 && cost < leastCost; against &= against - 1) {
                    cost += Math.abs(llrs[LENGTH - 1 - Integer.numberOfTrailingZeros(against)]);
                }
                if (cost < leastCost) {
                    leastCost = cost;
                    unpack(codeWord >> CHECKS, information);
                }
            }
        };
    }

    private static int pack(byte[] bits) {
        int word = 0;
        for (byte bit : bits) {
            word = 2 * word + bit;
        }
        return word;
    }

    private static void unpack(int word, byte[] bits) {
        for (int i = 0; i < bits.length; i++) {
            bits[i] = (byte) ((word >> (bits.length - 1 - i)) & 1);
        }
    }
}
