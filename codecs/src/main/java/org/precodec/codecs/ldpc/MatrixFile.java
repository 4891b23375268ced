package org.precodec.codecs.ldpc;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.precodec.api.text.TextFile;

/** Reads a parity-check matrix. The count of numbers in the header tells the format, whatever the file's name. */
final class MatrixFile {
    private static final long MAX_BYTES = 32 << 20;

    private MatrixFile() {}

    static SparseMatrix read(Path file) {
        try (BufferedReader reader = TextFile.open(file, MAX_BYTES).reader()) {
            return read(new NumberLines(file, reader));
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }

    static SparseMatrix read(NumberLines lines) throws IOException {
        int[] header = lines.header();
        return switch (header.length) {
            case 2 -> AlistFormat.read(lines, header[0], header[1]);
            case 3 -> QuasiCyclicFormat.read(lines, header[0], header[1], header[2]);
            default ->
                throw lines.mistake("the header has " + header.length + " numbers; start an alist file with "
                        + "'columns rows', or a qc file with 'columns rows Z'");
        };
    }
}
