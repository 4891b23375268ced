package org.precodec.api.code;

import org.precodec.api.View;

/**
 * The promise that a code word is each information bit several times in a row.
 *
 * @param times how often each bit is sent
 */
public record Repetition(int times) implements View {
    /** Refuses a count below 1. */
    public Repetition {
        if (times < 1) {
            throw new IllegalArgumentException("a bit cannot be sent " + times + " times");
        }
    }
}
