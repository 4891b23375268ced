/** A Golay code and an iterative precoder. It exports nothing. */
module org.example.plugin {
    requires org.precodec.api;

    provides org.precodec.api.code.CodeProvider with
            org.example.plugin.GolayProvider;
    provides org.precodec.api.precoder.PrecoderProvider with
            org.example.plugin.SchulzProvider;
}
