/** Contract tests for providers. */
@org.jspecify.annotations.NullMarked
module org.precodec.testkit {
    requires static org.jspecify;
    requires transitive org.precodec.api;
}
