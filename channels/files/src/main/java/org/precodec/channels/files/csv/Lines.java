package org.precodec.channels.files.csv;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.precodec.api.InputException;
import org.precodec.api.text.TextFile;

/** The lines of a text, of bounded length, with their numbers. */
final class Lines implements Closeable {
    private static final int LONGEST = 10_000;

    private final Path path;
    private final BufferedReader reader;
    private final char[] block = new char[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;
    private boolean terminated;

    Lines(Path path, TextFile file) throws IOException {
        this.path = path;
        reader = file.reader();
    }

    /** Moves to the next line, and tells whether there is one. */
    boolean next() throws IOException {
        line.setLength(0);
        number++;
        terminated = false;
        while (!terminated && hasCharacter()) {
            char character = block[position++];
            if (character != '\n' && character != '\r') {
                line.append(character);
            } else {
                terminated = character == '\r' || !afterCarriageReturn;
            }
            afterCarriageReturn = character == '\r';
            if (line.length() > LONGEST) {
                throw mistake("the line is over the limit of " + LONGEST
                        + " characters; give a .npy, .npz or .mat file, or CSV with one entry on each line");
            }
        }
        return terminated || !line.isEmpty();
    }

    private boolean hasCharacter() throws IOException {
        if (position == filled) {
            position = 0;
            filled = Math.max(0, reader.read(block));
        }
        return position < filled;
    }

    String text() {
        return line.toString();
    }

    long number() {
        return number;
    }

    /** Tells whether a line end follows the line, which only the last can lack. */
    boolean terminated() {
        return terminated;
    }

    InputException mistake(String message) {
        return InputException.inFile(path, number, message);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
