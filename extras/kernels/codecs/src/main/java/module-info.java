/** Vector API kernels for the decoders. */
@org.jspecify.annotations.NullMarked
module org.precodec.kernels.codecs {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
