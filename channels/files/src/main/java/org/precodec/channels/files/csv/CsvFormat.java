package org.precodec.channels.files.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.precodec.api.InputException;
import org.precodec.api.text.TextFile;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.Limits;
import org.precodec.channels.files.array.Variable;

/** A table with one row for every frame, user and antenna, in any order. Each index counts from its least value. */
public final class CsvFormat {
    /** A number that lost its exponent stands out by more than this. */
    private static final double OUTLIER_RATIO = 100;

    private final Path path;
    private final TextFile file;
    private final Header header;
    private final long[] firsts = new long[Column.INDICES.size()];
    private final long[] sizes = new long[Column.INDICES.size()];

    private CsvFormat(Path path) throws IOException {
        this.path = path;
        file = TextFile.open(path, Limits.TEXT_BYTES);
        header = Header.find(path, file);
    }

    /** Lists the one array, whose sizes take a pass over the indices. */
    public static void list(Path path, Contents contents) throws IOException {
        CsvFormat table = new CsvFormat(path);
        table.measure();
        List<Long> shape = Arrays.stream(table.sizes).boxed().toList();
        contents.add(new Variable("", shape, false, true, Convention.NAMED, table::copyTo));
    }

    private void measure() throws IOException {
        Arrays.fill(firsts, Long.MAX_VALUE);
        long[] lasts = new long[firsts.length];
        long count = 0;
        try (Lines lines = new Lines(path, file)) {
            Rows rows = new Rows(lines, header);
            while (rows.next()) {
                count++;
                double entries = 1;
                for (int axis = 0; axis < firsts.length; axis++) {
                    long index = rows.index(Column.INDICES.get(axis));
                    firsts[axis] = Math.min(firsts[axis], index);
                    lasts[axis] = Math.max(lasts[axis], index);
                    sizes[axis] = lasts[axis] - firsts[axis] + 1;
                    entries *= lasts[axis] - firsts[axis] + 1.0;
                }
                if (entries > Limits.ENTRIES) {
                    throw lines.mistake("these indices take the array over the limit of " + Limits.ENTRIES
                            + " entries; number frames, users and antennas without gaps");
                }
            }
        }
        if (sizes[0] == 0) {
            throw InputException.inFile(path, header.line(), "no rows follow the header; add one for each entry");
        }
        if (count != sizes[0] * sizes[1] * sizes[2]) {
            // Names the row that is missing or repeated, before a stray index has cost any memory.
            copyTo((index, value) -> {});
        }
    }

    private void copyTo(Variable.Sink sink) throws IOException {
        BitSet seen = new BitSet();
        double largest = 0;
        try (Lines lines = new Lines(path, file)) {
            Rows rows = new Rows(lines, header);
            while (rows.next()) {
                int entry = 0;
                for (int axis = 0; axis < firsts.length; axis++) {
                    entry = Math.toIntExact(entry * sizes[axis] + rows.index(Column.INDICES.get(axis)) - firsts[axis]);
                }
                if (seen.get(entry)) {
                    throw lines.mistake(place(entry) + " comes a second time; keep one row for it, and give each"
                            + " subcarrier or time a number of its own in the column frame");
                }
                seen.set(entry);
                double real = rows.value(Column.RE);
                double imaginary = rows.value(Column.IM);
                double size = Math.max(Math.abs(real), Math.abs(imaginary));
                if (!lines.terminated() && largest > 0 && size > OUTLIER_RATIO * largest) {
                    throw lines.mistake("the file seems cut short, since its last value dwarfs all others and no line"
                            + " end follows; copy it again, or end the line if the value is right");
                }
                largest = Math.max(largest, size);
                sink.put(2 * entry, real);
                sink.put(2 * entry + 1, imaginary);
            }
        }
        int missing = seen.nextClearBit(0);
        if (missing < sizes[0] * sizes[1] * sizes[2]) {
            throw InputException.inFile(
                    path, "no row gives " + place(missing) + "; add it, or copy the file again if it was cut short");
        }
    }

    private String place(int entry) {
        return "frame " + (firsts[0] + entry / (sizes[1] * sizes[2])) + ", user "
                + (firsts[1] + entry / sizes[2] % sizes[1]) + ", antenna " + (firsts[2] + entry % sizes[2]);
    }
}
