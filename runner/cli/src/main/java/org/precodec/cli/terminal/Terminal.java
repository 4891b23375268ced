package org.precodec.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;

/**
 * Where a command writes.
 *
 * @param out takes results
 * @param err takes progress, notes and errors
 * @param columns the width of the terminal that standard error is, or 0 if it is none
 */
public record Terminal(PrintWriter out, PrintWriter err, int columns) {
    /**
     * Returns the streams of this process. Java 17 cannot tell whether standard error is a terminal, so the launcher
     * does, in {@code precodec.columns}.
     */
    public static Terminal ofProcess() {
        Charset charset = charset();
        if (Boolean.getBoolean("precodec.errorsOnInput")) {
            // The launcher filters the JVM's warnings on descriptor 2, and passes the real one as descriptor 0.
            System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.in), true, charset));
        }
        return new Terminal(
                new PrintWriter(System.out, true, charset),
                new PrintWriter(System.err, true, charset),
                Integer.getInteger("precodec.columns", 0));
    }

    /** Output is UTF-8 in every locale, but on Windows, whose console has a code page of its own. */
    private static Charset charset() {
        boolean windows = System.getProperty("os.name", "").startsWith("Windows");
        String console = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8"));
        return windows && Charset.isSupported(console) ? Charset.forName(console) : UTF_8;
    }
}
