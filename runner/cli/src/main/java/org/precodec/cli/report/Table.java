package org.precodec.cli.report;

import java.util.ArrayList;
import java.util.List;
import org.precodec.api.text.Numbers;
import org.precodec.cli.results.Answer;
import org.precodec.cli.results.Outcome;
import org.precodec.cli.results.Row;
import org.precodec.cli.results.Standing;
import org.precodec.cli.results.Wording;

/**
 * A table for people, the same in the terminal and on the page.
 *
 * @param textColumns how many columns on the left hold names; the others hold numbers
 */
record Table(List<String> header, int textColumns, List<List<String>> rows) {
    /** Lists every point. */
    static Table of(Outcome outcome) {
        List<String> header = new ArrayList<>(List.of("curve"));
        header.addAll(outcome.sweptKeys());
        header.addAll(List.of("SNR dB", "frames", "BER", "95% interval", "BLER", "stopped by"));
        List<List<String>> rows = new ArrayList<>();
        for (Row row : outcome.rows()) {
            List<String> cells = new ArrayList<>(List.of(row.label()));
            outcome.sweptKeys().forEach(key -> cells.add(row.value(key)));
            cells.addAll(List.of(
                    Numbers.format(row.snrDb()),
                    Long.toString(row.frames()),
                    Wording.rate(row.ber()),
                    Wording.interval(row.ber()),
                    Wording.rate(row.bler()),
                    row.stop()));
            rows.add(cells);
        }
        return new Table(header, 1 + outcome.sweptKeys().size(), rows);
    }

    /** Lists what each curve needs, gains and costs. */
    static Table of(Answer answer) {
        return new Table(
                List.of("curve", "SNR dB", "95% interval", "gain dB", "95% interval", "time/frame"),
                1,
                answer.standings().stream().map(Table::cells).toList());
    }

    private static List<String> cells(Standing standing) {
        return List.of(
                standing.curve(),
                standing.snrDb().map(snr -> Wording.decibels(snr.value())).orElse("-"),
                standing.snrDb().map(Wording::interval).orElse(standing.obstacle()),
                standing.gainDb()
                        .map(gain -> Wording.gain(gain.value()))
                        .orElse(standing.baseline() ? "baseline" : "-"),
                standing.gainDb().map(Wording::interval).orElse(""),
                Wording.duration(standing.precoderSeconds()));
    }
}
