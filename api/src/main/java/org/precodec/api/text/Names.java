package org.precodec.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Matches typed names to known ones, and words the refusal when none matches. */
public final class Names {
    private static final int LONGEST_QUOTE = 60;

    private Names() {}

    /** Returns a constant's name in descriptors: lower case, with hyphens. */
    public static String of(Enum<?> constant) {
        return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the known name that was meant. Case, outer blanks, and hyphen against underscore do not matter. */
    public static Optional<String> find(String typed, Collection<String> known) {
        String folded = fold(typed);
        return known.stream().filter(name -> fold(name).equals(folded)).findFirst();
    }

    /** Says that a name is unknown, with the nearest known one and the whole list. */
    public static String unknown(String what, String typed, Collection<String> known) {
        String refusal = "unknown " + what + " " + quote(typed);
        if (known.isEmpty()) {
            return refusal + "; none is taken here, so remove it";
        }
        String folded = fold(shorten(typed));
        String nearest = known.stream()
                .min(Comparator.comparingInt(name -> remoteness(folded, fold(name))))
                .orElseThrow();
        return refusal + "; did you mean '" + nearest + "'? Known: " + String.join(", ", known);
    }

    /** Quotes a user's text for a message: cut short, and without control characters. */
    public static String quote(String text) {
        return "'" + shorten(text).replaceAll("\\p{Cc}", "?") + "'";
    }

    private static String shorten(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    private static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
    }

    /** A name that only lacks a word, as nmse does for nmse_db, ranks between one edit and two. */
    private static int remoteness(String typed, String known) {
        int edits = 2 * distance(typed, known);
        return ("_" + known + "_").contains("_" + typed + "_") ? Math.min(edits, 3) : edits;
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String first, String second) {
        int[][] edits = new int[first.length() + 1][second.length() + 1];
        for (int i = 0; i <= first.length(); i++) {
            for (int j = 0; j <= second.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && first.charAt(i - 1) == second.charAt(j - 2)
                        && first.charAt(i - 2) == second.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[first.length()][second.length()];
    }
}
