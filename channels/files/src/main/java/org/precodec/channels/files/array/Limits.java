package org.precodec.channels.files.array;

import java.nio.file.Path;
import org.precodec.api.InputException;

/** The limits on a channel file. Each is checked against what the file declares, before that much is read. */
public final class Limits {
    /** The size of a binary file. */
    public static final long FILE_BYTES = Integer.MAX_VALUE;

    /** The size of a CSV file. */
    public static final long TEXT_BYTES = 256L << 20;

    /** The entries of the array that is used, which take 1 GiB. */
    public static final int ENTRIES = 1 << 26;

    /** The dimensions of an array. */
    public static final int DIMENSIONS = 32;

    private static final int VARIABLES = 10_000;

    private Limits() {}

    /** Refuses a file with too many variables. */
    public static void requireFewVariables(Path path, long count) {
        if (count > VARIABLES) {
            throw InputException.inFile(
                    path, "it has more than the limit of " + VARIABLES + " variables; save the channel by itself");
        }
    }
}
