package org.precodec.cli;

import org.precodec.cli.commands.Precodec;
import org.precodec.cli.terminal.Terminal;

/** Starts the command line. */
public final class Main {
    private Main() {}

    /** Runs a command, and exits with its status. */
    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(Precodec.execute(Terminal.ofProcess(), arguments));
    }
}
