/** The command line: descriptors, result folders, figures and reports. */
@org.jspecify.annotations.NullMarked
module org.precodec.cli {
    requires static org.jspecify;
    requires transitive org.precodec.api;
    requires org.precodec.engine;
    requires de.siegmar.fastcsv;
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires info.picocli;
    requires org.slf4j;
    requires org.snakeyaml.engine;
    requires java.desktop;
    requires tools.jackson.databind;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    // PDFBox needs these two and, as an automatic module, cannot say so.
    requires jdk.unsupported;
    requires org.apache.commons.logging;

    uses org.precodec.api.channel.ChannelProvider;
    uses org.precodec.api.channel.CsiProvider;
    uses org.precodec.api.code.CodeProvider;
    uses org.precodec.api.constellation.ConstellationProvider;
    uses org.precodec.api.precoder.PrecoderProvider;
    uses org.precodec.cli.cluster.Cluster;

    provides ch.qos.logback.classic.spi.Configurator with
            org.precodec.cli.terminal.Logging;

    opens org.precodec.cli.commands to
            info.picocli;
    opens org.precodec.cli.folder to
            tools.jackson.databind;
    opens org.precodec.cli.results to
            tools.jackson.databind;
}
