package org.precodec.channels.files.csv;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;
import org.precodec.api.text.Numbers;

/** The rows of numbers below a header. Blank lines, comments and repeats of the header are passed over. */
final class Rows {
    private static final int MOST_KNOWN = 10_000;

    /** Indices repeat, and one that is written as 1.000000000000000000e+00 is slow to read. */
    private final Map<String, Long> knownIndices = new HashMap<>();

    private final Lines lines;
    private final Header header;
    private final int neededFields;
    private List<String> fields = List.of();
    private boolean commaIsDecimal;
    private long lineWithPoint;
    private long lineWithComma;

    Rows(Lines lines, Header header) {
        this.lines = lines;
        this.header = header;
        neededFields = Collections.max(header.positions().values()) + 1;
    }

    /** Moves to the next row, and tells whether there is one. */
    boolean next() throws IOException {
        while (lines.next()) {
            String text = lines.text();
            if (lines.number() > header.line() && !text.isBlank() && !Header.isComment(text)) {
                fields = header.separator().split(text);
                if (!fields.isEmpty() && !fields.equals(header.headings())) {
                    checkFields(text);
                    return true;
                }
            }
        }
        return false;
    }

    private void checkFields(String text) {
        commaIsDecimal = header.separator() != Separator.COMMA;
        int columns = header.headings().size();
        if (fields.size() >= neededFields && fields.size() <= columns) {
            return;
        }
        List<String> words = Separator.BLANKS.split(text);
        if (words.size() == columns && (fields.size() == 1 || header.separator() == Separator.TAB)) {
            fields = words; // The header was typed with one separator, and the rows were written with blanks.
            return;
        }
        throw lines.mistake("the line has " + fields.size() + " fields, but the header on line " + header.line()
                + " has " + columns + "; "
                + (fields.size() < columns
                        ? "complete or remove the line, or copy the file again if it was cut short"
                        : commaIsDecimal
                                ? "give each column a name"
                                : "if commas also mark decimals, save the file with semicolons or decimal points"));
    }

    /** Returns the row's index in a column, which is 0 where the file has no such column. */
    long index(Column column) {
        Integer position = header.positions().get(column);
        if (position == null) {
            return 0;
        }
        if (knownIndices.size() > MOST_KNOWN) {
            knownIndices.clear();
        }
        long index = knownIndices.computeIfAbsent(fields.get(position), text -> read(column, Numbers::parseWhole));
        if (index < 0) {
            throw lines.mistake(Names.of(column) + " is " + index + "; count from 0 or from 1");
        }
        return index;
    }

    double value(Column column) {
        return read(column, Numbers::parse);
    }

    private <T> T read(Column column, Function<String, T> parser) {
        String field = fields.get(header.positions().getOrDefault(column, 0));
        if (commaIsDecimal) {
            lineWithPoint = field.contains(".") ? lines.number() : lineWithPoint;
            lineWithComma = field.contains(",") ? lines.number() : lineWithComma;
            if (lineWithPoint > 0 && lineWithComma > 0) {
                throw lines.mistake("numbers have a point on line " + lineWithPoint + " and a comma on line "
                        + lineWithComma + ", so either could mark thousands; use one decimal mark and no other");
            }
            field = field.replace(',', '.');
        }
        try {
            return parser.apply(field);
        } catch (InputException e) {
            throw lines.mistake(Names.of(column) + ": " + e.getMessage());
        }
    }
}
