/** Channels read from NumPy, MATLAB and CSV files. */
@org.jspecify.annotations.NullMarked
module org.precodec.channels.files {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
