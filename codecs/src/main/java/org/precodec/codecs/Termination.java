package org.precodec.codecs;

/** How a convolutional code word ends. */
public enum Termination {
    /** Tail bits bring the encoder back to state 0, and are sent. */
    ZERO,
    /** The word ends with its last information bit, so the last few bits are less well protected. */
    NONE
}
