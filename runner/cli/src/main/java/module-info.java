/** The command line: descriptors, result folders, figures and reports. */
@org.jspecify.annotations.NullMarked
module org.precodec.cli {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
