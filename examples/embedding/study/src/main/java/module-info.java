/** Runs a study. */
module org.example.study {
    requires org.precodec.channels;
    requires org.precodec.codecs;
    requires org.precodec.engine;
    requires org.precodec.precoders;
}
