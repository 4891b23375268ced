package org.precodec.cli.results;

import java.util.List;
import org.precodec.engine.Point;
import org.precodec.engine.Results;

/**
 * What a study has found so far.
 *
 * @param finished whether every point has stopped by its rule
 * @param notes what a reader should know about these results
 * @param rows the points that have frames, in the study's order
 */
public record Outcome(
        Presentation presentation, boolean finished, List<String> sweptKeys, List<String> notes, List<Row> rows) {
    public static Outcome of(Results results, Presentation presentation) {
        List<Point> points = results.points();
        return new Outcome(
                presentation,
                results.finished(),
                List.copyOf(points.get(0).scenario().swept().keySet()),
                results.notes(),
                points.stream().filter(point -> point.frames() > 0).map(Row::of).toList());
    }

    /** Returns what {@code snr_db} measures, to go before its unit. */
    public String snrName() {
        if (rows.stream().map(Row::snrReference).distinct().count() != 1) {
            return "SNR";
        }
        return switch (rows.get(0).snrReference()) {
            case TRANSMIT -> "Transmit SNR";
            case RECEIVED -> "Received SNR";
            case EBN0 -> "Eb/N0";
        };
    }
}
