package org.precodec.cli.folder;

import java.util.EnumSet;
import java.util.List;
import org.precodec.cli.results.Plot;

/** The files that a run leaves for its user. */
enum Output {
    TABLE("results.csv"),
    RUN("run.json"),
    PAGE("report.html"),
    RATES_PNG("ber.png"),
    RATES_PDF("ber.pdf"),
    POINTS("points.json"),
    POINTS_PNG("points.png"),
    POINTS_PDF("points.pdf");

    private final String fileName;

    Output(String fileName) {
        this.fileName = fileName;
    }

    /** Returns the files that a study writes. */
    static List<Output> of(Plot plot) {
        return List.copyOf(plot.points() ? EnumSet.allOf(Output.class) : EnumSet.range(TABLE, RATES_PDF));
    }

    /** Tells whether the file can be made again from the others. */
    boolean isDrawn() {
        return this != TABLE && this != RUN && this != POINTS;
    }

    String fileName() {
        return fileName;
    }
}
