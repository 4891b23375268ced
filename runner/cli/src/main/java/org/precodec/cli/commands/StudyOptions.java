package org.precodec.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which study a command is about. */
final class StudyOptions {
    @Parameters(paramLabel = "STUDY", description = "A descriptor file, or the name of a bundled study.")
    String name = "";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key of the descriptor by its dotted path, as in stop.frames=1000. May be repeated.")
    List<String> overrides = new ArrayList<>();
}
