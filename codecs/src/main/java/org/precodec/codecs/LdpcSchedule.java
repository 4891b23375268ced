package org.precodec.codecs;

/** When the checks of an LDPC code hear of each other's messages. */
public enum LdpcSchedule {
    /** At once, in the order of the matrix's rows. This needs about half as many iterations. */
    LAYERED,
    /** In the next iteration. */
    FLOODING
}
