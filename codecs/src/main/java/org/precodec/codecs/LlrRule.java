package org.precodec.codecs;

/** How a constellation computes log-likelihood ratios. The two agree where an axis carries one bit. */
public enum LlrRule {
    /** From the nearest point with a 0 and the nearest point with a 1. */
    MAX_LOG,
    /** From the likelihoods of all points. */
    EXACT
}
