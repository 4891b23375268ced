package org.precodec.api;

/** What a receiver hands to its decoder. */
public enum Decoding {
    /** One decided bit for each code bit. */
    HARD,
    /** One log-likelihood ratio, ln P(0)/P(1), for each code bit. */
    SOFT
}
