/** Studies, their simulation and their statistics. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The command line is built after this module.
module org.precodec.engine {
    requires static org.jspecify;
    requires transitive org.precodec.api;

    exports org.precodec.engine;
}
