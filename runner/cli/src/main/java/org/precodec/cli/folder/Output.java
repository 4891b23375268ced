package org.precodec.cli.folder;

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

    String fileName() {
        return fileName;
    }
}
