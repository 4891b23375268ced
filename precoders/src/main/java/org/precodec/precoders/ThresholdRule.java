package org.precodec.precoders;

/** Where {@code ccp} takes the frame's decision threshold from. Only QAM with more than four points has one. */
public enum ThresholdRule {
    /** It is optimised together with the signal. */
    JOINT,
    /** It is that of symbol-level precoding for the same frame. */
    FIXED
}
