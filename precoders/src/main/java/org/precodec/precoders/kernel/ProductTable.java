package org.precodec.precoders.kernel;

import java.util.List;

/**
 * A sparse bilinear map: entry r of the target is Σ left[i]·right[j] over the terms of row r. An entry is {@link
 * #LANES} numbers that are treated alike. Even and odd terms are summed apart, and then added.
 */
public final class ProductTable {
    /** The numbers in one entry. */
    public static final int LANES = 4;

    /** One product, by the indices of its entries. */
    public record Term(int left, int right) {}

    private final int rows;
    private final int fan;
    private final int[] offsets;

    /** Fills the rows up to one even length with {@code zero}, a term whose product is always 0. */
    public ProductTable(List<List<Term>> terms, Term zero) {
        rows = terms.size();
        int longest = terms.stream().mapToInt(List::size).max().orElse(0);
        fan = Math.max(2, longest + longest % 2);
        offsets = new int[2 * rows * fan];
        int next = 0;
        for (List<Term> row : terms) {
            for (int i = 0; i < fan; i++) {
                Term term = i < row.size() ? row.get(i) : zero;
                offsets[next++] = LANES * term.left();
                offsets[next++] = LANES * term.right();
            }
        }
    }

    /** Returns the number of rows. */
    public int rows() {
        return rows;
    }

    /** Returns the number of terms in each row, which is even. */
    public int fan() {
        return fan;
    }

    /** Returns the array offsets of each term's left and right entry, row by row. Do not change them. */
    public int[] offsets() {
        return offsets;
    }
}
