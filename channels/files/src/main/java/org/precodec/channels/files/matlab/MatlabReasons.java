package org.precodec.channels.files.matlab;

/** Why a MATLAB variable cannot be a channel, and what to do. */
final class MatlabReasons {
    static final String CELL = "is a cell array: save cat(3, H{:})";
    static final String STRUCT = "is a struct: save its field as a variable of its own";
    static final String SPARSE = "is sparse: save full(H)";
    static final String NOT_NUMERIC = "is not a numeric array";

    private MatlabReasons() {}
}
