package org.precodec.codecs;

/** How a check of an LDPC code combines what its bits tell it. */
public enum LdpcAlgorithm {
    /** The exact rule: tanh(L/2) of a message is the product of tanh(L/2) over the other bits. */
    SUM_PRODUCT,
    /** The product of the other bits' signs, times their least |L|, times a scale. */
    MIN_SUM
}
