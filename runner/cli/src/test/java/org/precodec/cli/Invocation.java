package org.precodec.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.precodec.cli.commands.Precodec;
import org.precodec.cli.terminal.Terminal;

/** One command line, run in this JVM, with what it printed. */
public record Invocation(int status, String out, String err) {
    /** The root of the checkout. */
    public static final Path ROOT = Path.of(System.getProperty("precodec.root", "../.."));

    public static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Precodec.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), 0),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }
}
