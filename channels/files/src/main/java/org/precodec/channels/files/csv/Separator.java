package org.precodec.channels.files.csv;

import java.util.ArrayList;
import java.util.List;

/** What stands between the fields of a line. */
enum Separator {
    COMMA(","),
    SEMICOLON(";"),
    TAB("\t"),
    BAR("|"),
    /** Any run of spaces and tabs. */
    BLANKS(" \t\u00a0");

    private final String characters;

    Separator(String characters) {
        this.characters = characters;
    }

    /** Returns the fields up to any # comment, without quotes, outer blanks, or empty fields at the end. */
    List<String> split(String line) {
        List<String> fields = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            boolean last = i == line.length() || (!quoted && line.charAt(i) == '#');
            if (last || (!quoted && characters.indexOf(line.charAt(i)) >= 0)) {
                if (this != BLANKS || i > start) {
                    fields.add(line.substring(start, i)
                            .replace("\"", "")
                            .replace('\u00a0', ' ')
                            .strip());
                }
                start = i + 1;
            } else if (line.charAt(i) == '"') {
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
