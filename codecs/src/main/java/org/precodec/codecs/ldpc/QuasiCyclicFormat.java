package org.precodec.codecs.ldpc;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A base matrix whose entries stand for blocks of Z × Z: −1 for zeros, and s for the identity with its columns shifted
 * right by s. The header gives the base matrix's columns and rows, in either order, and Z.
 */
final class QuasiCyclicFormat {
    private QuasiCyclicFormat() {}

    static SparseMatrix read(NumberLines lines, int first, int second, int blockSize) throws IOException {
        lines.requireSize(blockSize, "rows in a block", SparseMatrix.MAX_SIDE);
        lines.requireSize((long) first * blockSize, "columns", SparseMatrix.MAX_SIDE);
        lines.requireSize((long) second * blockSize, "rows", SparseMatrix.MAX_SIDE);
        int[] shifts = lines.next("base row 1");
        int columns = shifts.length == second ? second : first;
        int rows = first + second - columns;
        int[][] lists = new int[rows * blockSize][];
        long ones = 0;
        for (int row = 0; row < rows; row++) {
            if (row > 0) {
                shifts = lines.next("base row " + (row + 1) + " of " + rows);
            }
            int[] blocks = occupiedBlocks(lines, shifts, columns, blockSize);
            ones += (long) blocks.length * blockSize;
            if (ones > 0) {
                lines.requireSize(ones, "ones up to here", SparseMatrix.MAX_ONES);
            }
            for (int offset = 0; offset < blockSize; offset++) {
                lists[row * blockSize + offset] = expand(shifts, blocks, offset, blockSize);
            }
        }
        if (lines.nextOrNone().length > 0) {
            throw lines.mistake("numbers follow the last of " + rows + " base rows; mend the header, or remove the "
                    + "line if it is a puncturing pattern, for ldpc sends every bit");
        }
        return new SparseMatrix(columns * blockSize, lists);
    }

    private static int[] occupiedBlocks(NumberLines lines, int[] shifts, int columns, int blockSize) {
        if (shifts.length != columns) {
            throw lines.mistake("this base row has " + shifts.length + " entries, but the header gives " + columns
                    + " columns; mend one of them, or copy the file again if it is cut short");
        }
        for (int shift : shifts) {
            if (shift < -1 || shift >= blockSize) {
                throw lines.mistake("the shift " + shift + " does not fit Z = " + blockSize + "; give 0 to "
                        + (blockSize - 1) + ", or -1 for zeros. Standards differ in how they reduce larger shifts, "
                        + "so apply yours");
            }
        }
        return IntStream.range(0, columns).filter(block -> shifts[block] >= 0).toArray();
    }

    private static int[] expand(int[] shifts, int[] blocks, int offset, int blockSize) {
        return Arrays.stream(blocks)
                .map(block -> block * blockSize + (offset + shifts[block]) % blockSize)
                .toArray();
    }
}
