package org.precodec.channels.files.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the fields of a line. */
enum Separator {
    COMMA(","),
    SEMICOLON(";"),
    TAB("\t"),
    BAR("|"),
    /** Any run of spaces and tabs. */
    BLANKS(" \t\u00a0");

    /** Such as #N/A and #DIV/0!. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])(?=[,;\\t|]|$)");

    private final String characters;

    Separator(String characters) {
        this.characters = characters;
    }

    static boolean startsComment(String line, int index) {
        return line.startsWith("#", index)
                && !SPREADSHEET_ERROR.matcher(line).region(index, line.length()).lookingAt();
    }

    /** Returns the fields up to any # comment, without quotes, outer blanks, or empty fields at the end. */
    List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            char character = i < line.length() ? line.charAt(i) : 0;
            boolean last = i == line.length() || (character == '#' && !quoted && startsComment(line, i));
            if (last || (!quoted && characters.indexOf(character) >= 0)) {
                if (this != BLANKS || i > start) {
                    fields.add(line.substring(start, i)
                            .replace("\"", "")
                            .replace('\u00a0', ' ')
                            .strip());
                }
                start = i + 1;
            } else if (character == '"') {
                quoted = !quoted;
            }
            if (last) {
                break;
            }
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return fields;
    }
}
