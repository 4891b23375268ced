/** Constellations, codes and decoders. */
@org.jspecify.annotations.NullMarked
module org.precodec.codecs {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
