package org.precodec.api.code;

import org.precodec.api.View;

/**
 * The promise that a code word is each information bit several times in a row.
 *
 * @param copies how often each bit is sent
 */
public record Repetition(int copies) implements View {
    /** Refuses a count below 1. */
    public Repetition {
        if (copies < 1) {
            throw new IllegalArgumentException("a bit cannot be sent " + copies + " times");
        }
    }
}
