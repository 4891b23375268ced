package org.precodec.codecs.ldpc;

import java.util.Arrays;

/** An immutable binary matrix, stored by rows. Its ones are numbered in that order and called edges. */
final class SparseMatrix {
    static final int MAX_SIDE = 200_000;
    static final int MAX_ONES = 2_000_000;

    private final int columns;
    private final int[] starts;
    private final int[] edgeColumns;

    /** Takes the distinct columns of each row's ones, in any order. */
    SparseMatrix(int columns, int[][] rows) {
        this.columns = columns;
        starts = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            starts[row + 1] = starts[row] + rows[row].length;
        }
        edgeColumns = new int[starts[rows.length]];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, edgeColumns, starts[row], rows[row].length);
            Arrays.sort(edgeColumns, starts[row], starts[row + 1]);
        }
    }

    int rows() {
        return starts.length - 1;
    }

    int columns() {
        return columns;
    }

    int edges() {
        return edgeColumns.length;
    }

    /** Returns a row's first edge. Its last is the one before the next row's first. */
    int start(int row) {
        return starts[row];
    }

    int weight(int row) {
        return starts[row + 1] - starts[row];
    }

    int column(int edge) {
        return edgeColumns[edge];
    }

    /** Returns the columns of a row's ones, in rising order. */
    int[] row(int row) {
        return Arrays.copyOfRange(edgeColumns, starts[row], starts[row + 1]);
    }

    /** Returns the sum modulo 2 of a word's bits in a row. */
    int parity(int row, byte[] word) {
        int sum = 0;
        for (int edge = starts[row]; edge < starts[row + 1]; edge++) {
            sum ^= word[edgeColumns[edge]];
        }
        return sum;
    }

    boolean isSatisfiedBy(byte[] word) {
        for (int row = 0; row < rows(); row++) {
            if (parity(row, word) != 0) {
                return false;
            }
        }
        return true;
    }

    SparseMatrix transpose() {
        int[] weights = new int[columns];
        for (int column : edgeColumns) {
            weights[column]++;
        }
        int[][] lists = Arrays.stream(weights).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = 0; row < rows(); row++) {
            for (int edge = starts[row]; edge < starts[row + 1]; edge++) {
                lists[edgeColumns[edge]][--weights[edgeColumns[edge]]] = row;
            }
        }
        return new SparseMatrix(rows(), lists);
    }
}
