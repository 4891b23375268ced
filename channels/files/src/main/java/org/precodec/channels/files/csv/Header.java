package org.precodec.channels.files.csv;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;
import org.precodec.api.text.TextFile;

/**
 * The line that names the columns. Other columns are ignored, and without a frame column there is one draw.
 *
 * @param line its number
 * @param headings all its fields
 */
record Header(long line, Separator separator, List<String> headings, Map<Column, Integer> positions) {
    private static final int SEARCHED_LINES = 1000;

    /** Finds the first header below any title, or else the last one in a comment, where NumPy's savetxt puts it. */
    static Header find(Path path, TextFile file) throws IOException {
        Optional<Header> inComment = Optional.empty();
        try (Lines lines = new Lines(path, file)) {
            while (lines.next() && lines.number() <= SEARCHED_LINES) {
                String text = lines.text();
                if (isComment(text)) {
                    Optional<Header> found = parse(text.replaceFirst("^[\\s#%/]+", ""), lines);
                    inComment = found.isPresent() ? found : inComment;
                } else {
                    Optional<Header> found = parse(text, lines);
                    if (found.isPresent()) {
                        return found.get();
                    }
                }
            }
        }
        return inComment.orElseThrow(() -> InputException.inFile(
                path,
                "this is no .npy, .npz or .mat file, and none of its first " + SEARCHED_LINES
                        + " lines is a CSV header;"
                        + " start it with the line frame,user,antenna,re,im, or save it with np.save or save -v7"));
    }

    static boolean isComment(String line) {
        String text = line.stripLeading();
        return Separator.startsComment(text, 0) || text.startsWith("%") || text.startsWith("//");
    }

    private static Optional<Header> parse(String text, Lines lines) {
        for (Separator separator : Separator.values()) {
            List<String> headings = separator.split(text);
            Map<Column, Integer> positions = new EnumMap<>(Column.class);
            String repeated = "";
            for (int position = 0; position < headings.size(); position++) {
                for (Column column : Column.values()) {
                    if (column.isNamed(headings.get(position)) && positions.put(column, position) != null) {
                        repeated = Names.of(column);
                    }
                }
            }
            if (positions.keySet().containsAll(List.of(Column.USER, Column.ANTENNA, Column.RE, Column.IM))) {
                if (!repeated.isEmpty() && !isComment(lines.text())) {
                    throw lines.mistake("two columns are named " + repeated + "; keep one");
                }
                return Optional.of(new Header(lines.number(), separator, headings, positions));
            }
        }
        return Optional.empty();
    }
}
