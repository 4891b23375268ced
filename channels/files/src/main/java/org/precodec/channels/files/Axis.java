package org.precodec.channels.files;

/** What one dimension of a stored array counts. */
public enum Axis {
    /** The draws of the channel. */
    FRAME,
    /** The rows of H. */
    USER,
    /** The columns of H. */
    ANTENNA
}
