/** Channels read from NumPy, MATLAB and CSV files. */
@org.jspecify.annotations.NullMarked
module org.precodec.channels.files {
    requires static org.jspecify;
    requires transitive org.precodec.api;
    requires io.jhdf;
    // jHDF is an automatic module, which cannot ask for these two itself.
    requires org.apache.commons.lang3;
    requires org.slf4j;

    exports org.precodec.channels.files;

    provides org.precodec.api.channel.ChannelProvider with
            org.precodec.channels.files.replay.FileProvider;
}
