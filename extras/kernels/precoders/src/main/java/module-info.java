/** Vector API kernels for the precoders. */
@org.jspecify.annotations.NullMarked
module org.precodec.kernels.precoders {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
