/** Linear, symbol-level, modulo and channel-coded precoders. */
@org.jspecify.annotations.NullMarked
module org.precodec.precoders {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
