package org.precodec.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.precodec.cli.results.Answer;
import org.precodec.cli.results.Outcome;

/** What a run prints when it ends: the table, and last, where the eye rests, the answer. */
public final class Summary {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");
    private static final Pattern WIDE = Pattern.compile("[\\p{IsHan}\\p{IsHangul}\\u3000-\\u30ff\\uff01-\\uff60]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Mn}\\p{Cf}]");

    private Summary() {}

    public static List<String> lines(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        lines.add(plain(outcome.presentation().title()) + (outcome.finished() ? "" : " (unfinished)"));
        lines.add("");
        lines.addAll(aligned(Table.of(outcome)));
        for (Answer answer : Answer.of(outcome)) {
            lines.add("");
            lines.add(plain(outcome.snrName() + " for " + answer.heading() + ", and gain over "
                    + outcome.presentation().comparison().baseline()));
            lines.addAll(aligned(Table.of(answer)));
        }
        return lines;
    }

    private static List<String> aligned(Table table) {
        List<List<String>> rows = new ArrayList<>(List.of(table.header()));
        rows.addAll(table.rows());
        int[] widths = new int[table.header().size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(plain(row.get(column))));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < widths.length; column++) {
                String cell = plain(row.get(column));
                String padding = " ".repeat(widths[column] - width(cell));
                cells.add(column < table.textColumns() ? cell + padding : padding + cell);
            }
            lines.add(String.join("  ", cells).stripTrailing());
        }
        return lines;
    }

    /** Keeps a user's text from steering the terminal. */
    private static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private static int width(String text) {
        return (int) (text.codePoints().count()
                + WIDE.matcher(text).results().count()
                - INVISIBLE.matcher(text).results().count());
    }
}
