package org.precodec.codecs.ldpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precodec.api.InputException;

/**
 * An immutable encoder for any parity-check matrix, dependent rows included.
 *
 * <p>Of a {@link Triangulation}'s free bits, the highest ones with independent effects on the leftover checks are spent
 * on satisfying those. The rest carry the information. So where the matrix ends in an invertible square, as in the
 * standards, the information bits come first.
 */
final class SystematicEncoder {
    /** The dense part takes gap² / 4 bytes and about gap³ / 64 operations. */
    static final int MAX_GAP = 16_384;

    /**
     * A spent bit, and a row of the elimination. The first half of {@code vector} is a pattern of failing leftover
     * checks, which includes check {@code pivot} and no earlier row's pivot. The second half marks the spent bits that
     * cause it together.
     */
    private static final class Spent {
        private final int bit;
        private final int pivot;
        private final long[] vector;

        Spent(int bit, int pivot, long[] vector) {
            this.bit = bit;
            this.pivot = pivot;
            this.vector = vector;
        }
    }

    private final Triangulation triangulation;
    private final int length;
    private final int half;
    private final List<Spent> spent = new ArrayList<>();
    private final int[] informationBits;

    SystematicEncoder(SparseMatrix matrix) {
        triangulation = new Triangulation(matrix);
        if (triangulation.gap() > MAX_GAP) {
            throw new InputException("encoding needs a dense system of " + triangulation.gap()
                    + " checks, over the limit of " + MAX_GAP
                    + "; use a shorter code, or one that ends in a nearly triangular parity part");
        }
        length = matrix.columns();
        half = (triangulation.gap() + Long.SIZE - 1) / Long.SIZE;
        int[] free = triangulation.freeBits();
        long[] words = new long[length];
        for (int end = free.length; end > 0 && spent.size() < triangulation.gap(); end -= Long.SIZE) {
            spendAmong(Arrays.copyOfRange(free, Math.max(0, end - Long.SIZE), end), words);
        }
        boolean[] taken = new boolean[length];
        spent.forEach(each -> taken[each.bit] = true);
        informationBits = Arrays.stream(free).filter(bit -> !taken[bit]).toArray();
    }

    int informationLength() {
        return informationBits.length;
    }

    /** Encodes with the caller's scratch array, which is as long as the code word. */
    void encode(byte[] information, byte[] codeWord, long[] words) {
        Arrays.fill(words, 0);
        for (int i = 0; i < informationBits.length; i++) {
            words[informationBits[i]] = information[i];
        }
        triangulation.settle(words);
        if (!spent.isEmpty()) {
            long[] vector = failures(words, 1)[0];
            reduce(vector);
            for (int i = 0; i < spent.size(); i++) {
                words[spent.get(i).bit] = (vector[half + i / Long.SIZE] >>> i) & 1;
            }
            triangulation.settle(words);
        }
        for (int bit = 0; bit < length; bit++) {
            codeWord[bit] = (byte) words[bit];
        }
    }

    void extract(byte[] codeWord, byte[] information) {
        for (int i = 0; i < informationBits.length; i++) {
            information[i] = codeWord[informationBits[i]];
        }
    }

    /** Spends, from the last of up to 64 bits down, each whose effect the bits spent so far cannot undo. */
    private void spendAmong(int[] bits, long[] words) {
        Arrays.fill(words, 0);
        for (int lane = 0; lane < bits.length; lane++) {
            words[bits[lane]] = 1L << lane;
        }
        triangulation.settle(words);
        long[][] effects = failures(words, bits.length);
        for (int lane = bits.length - 1; lane >= 0; lane--) {
            long[] vector = effects[lane];
            reduce(vector);
            for (int index = 0; index < half; index++) {
                if (vector[index] != 0) {
                    vector[half + spent.size() / Long.SIZE] |= 1L << spent.size();
                    spent.add(new Spent(
                            bits[lane], index * Long.SIZE + Long.numberOfTrailingZeros(vector[index]), vector));
                    break;
                }
            }
        }
    }

    /** Returns, for each of the first {@code lanes} words, a vector with the leftover checks that it fails. */
    private long[][] failures(long[] words, int lanes) {
        long[][] vectors = new long[lanes][2 * half];
        for (int check = 0; check < triangulation.gap(); check++) {
            long parities = triangulation.leftoverParities(check, words);
            for (int lane = 0; lane < lanes; lane++) {
                vectors[lane][check / Long.SIZE] |= ((parities >>> lane) & 1) << check;
            }
        }
        return vectors;
    }

    private void reduce(long[] vector) {
        for (Spent row : spent) {
            if (((vector[row.pivot / Long.SIZE] >>> row.pivot) & 1) != 0) {
                long[] other = row.vector;
                for (int index = 0; index < vector.length; index++) {
                    vector[index] ^= other[index];
                }
            }
        }
    }
}
