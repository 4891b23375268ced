/** Fading models and models of channel knowledge. */
@org.jspecify.annotations.NullMarked
module org.precodec.channels {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
