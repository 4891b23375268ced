package org.precodec.precoders.solver;

/** Which thresholds a search may move, where the constellation has any. */
public enum Thresholds {
    /** None. */
    FIXED,
    /** One for all users. */
    SHARED,
    /** One for each user. */
    PER_USER
}
