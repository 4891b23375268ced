package org.precodec.cli.report;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.precodec.api.text.Numbers;
import org.precodec.cli.results.Answer;
import org.precodec.cli.results.Outcome;
import org.precodec.cli.results.Rate;
import org.precodec.cli.results.Row;
import org.precodec.cli.results.Standing;
import org.precodec.cli.results.Wording;
import org.precodec.engine.Estimate;
import org.precodec.engine.SnrReference;

/**
 * A table for people, the same in the terminal and on the page.
 *
 * @param textColumns how many columns on the left hold names; the others hold numbers
 */
record Table(List<String> header, int textColumns, List<List<Cell>> rows) {
    /** A value with its interval or a remark, which may be empty. */
    record Cell(String value, String detail) {
        static Cell of(String value) {
            return new Cell(value, "");
        }
    }

    /** Lists every point. */
    static Table of(Outcome outcome) {
        List<String> header = new ArrayList<>(List.of("curve"));
        header.addAll(outcome.sweptKeys());
        header.addAll(List.of("SNR dB", "frames", "BER", "BLER", "stopped by"));
        List<List<Cell>> rows = new ArrayList<>();
        for (Row row : outcome.rows()) {
            List<Cell> cells = new ArrayList<>(List.of(Cell.of(row.label())));
            outcome.sweptKeys().forEach(key -> cells.add(Cell.of(row.ownSwept().getOrDefault(key, "any"))));
            cells.addAll(List.of(
                    Cell.of(Numbers.format(row.snrDb())),
                    Cell.of(Long.toString(row.frames())),
                    cell(row.ber()),
                    cell(row.bler()),
                    Cell.of(row.stop())));
            rows.add(cells);
        }
        return new Table(
                header, 1 + outcome.sweptKeys().size(), rows.stream().distinct().toList());
    }

    /** Lists what each curve needs, gains and costs. */
    static Table of(Answer answer) {
        return new Table(
                List.of("curve", name(answer.axis()), "gain", "gain in " + name(answer.otherAxis()), "time per frame"),
                1,
                answer.standings().stream().map(Table::cells).toList());
    }

    /** Lists what each curve costs, for a study without an answer to put that beside. */
    static Table costs(Outcome outcome) {
        List<List<Cell>> rows = new ArrayList<>();
        outcome.rows().stream()
                .collect(groupingBy(Row::name, LinkedHashMap::new, averagingDouble(Row::precoderSeconds)))
                .forEach((name, seconds) -> rows.add(List.of(Cell.of(name), Cell.of(Wording.duration(seconds)))));
        return new Table(List.of("curve", "time per frame"), 1, rows);
    }

    private static String name(SnrReference axis) {
        return Wording.inSentence(Wording.snr(axis));
    }

    private static Cell cell(Rate rate) {
        return new Cell(Wording.rate(rate), Wording.interval(rate));
    }

    private static List<Cell> cells(Standing standing) {
        return List.of(
                Cell.of(standing.curve()),
                standing.snrDb()
                        .map(snr -> new Cell(Wording.decibels(snr.value()) + " dB", Wording.interval(snr)))
                        .orElse(new Cell("", standing.obstacle())),
                gain(standing, standing.gainDb()),
                gain(standing, standing.otherGainDb()),
                Cell.of(Wording.duration(standing.precoderSeconds())));
    }

    private static Cell gain(Standing standing, Optional<Estimate> gainDb) {
        return gainDb.map(gain -> new Cell(Wording.gain(gain.value()) + " dB", Wording.interval(gain)))
                .orElse(Cell.of(standing.baseline() ? "baseline" : "-"));
    }
}
