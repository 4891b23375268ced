package org.precodec.channels.files.array;

import java.io.IOException;

/** A breach of a binary format. The message says what is wrong and where; the file and the remedy are added later. */
public final class DamagedFileException extends IOException {
    private static final long serialVersionUID = 1;

    /** Takes the fault and its place. */
    public DamagedFileException(String message) {
        super(message);
    }
}
