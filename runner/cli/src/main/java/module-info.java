/** The command line: descriptors, result folders, figures and reports. */
@org.jspecify.annotations.NullMarked
module org.precodec.cli {
    requires static org.jspecify;
    requires transitive org.precodec.api;
    requires org.precodec.engine;
    requires de.siegmar.fastcsv;
    requires java.desktop;
    requires tools.jackson.databind;
    requires org.apache.fontbox;
    requires org.apache.pdfbox;
    requires org.apache.pdfbox.io;
    // PDFBox needs these two and, as an automatic module, cannot say so.
    requires jdk.unsupported;
    requires org.apache.commons.logging;

    opens org.precodec.cli.folder to
            tools.jackson.databind;
    opens org.precodec.cli.results to
            tools.jackson.databind;
}
