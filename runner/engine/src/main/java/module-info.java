/** Studies, their simulation and their statistics. */
@org.jspecify.annotations.NullMarked
module org.precodec.engine {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
