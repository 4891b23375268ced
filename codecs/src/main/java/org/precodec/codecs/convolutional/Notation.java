package org.precodec.codecs.convolutional;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.precodec.api.text.Names;

/** Reads generators and puncturing patterns as people type them. */
final class Notation {
    private static final Pattern BETWEEN_NUMBERS = Pattern.compile("[\\h\\v,;\\[\\]()]+");
    private static final int MOST_DIGITS = 10;

    private Notation() {}

    /** Reads octal numbers, each with or without a leading 0 or 0o. */
    static int[] generators(List<String> typed) {
        return typed.stream()
                .flatMap(BETWEEN_NUMBERS::splitAsStream)
                .filter(number -> !number.isEmpty())
                .mapToInt(Notation::octal)
                .toArray();
    }

    private static int octal(String typed) {
        String digits = typed.replaceFirst("^0[oO]", "");
        if (!digits.matches("[0-9]+")) {
            throw Generators.mistake(Names.quote(typed) + " is no octal number; write generators like [171, 133]");
        }
        if (!digits.matches("[0-7]+")) {
            throw Generators.mistake(Names.quote(typed) + " has a digit 8 or 9, but generators are octal; convert it, "
                    + "as decimal 121 and binary 1111001 become 171");
        }
        if (digits.length() > MOST_DIGITS) {
            throw Generators.mistake(Names.quote(typed) + " is too long; write octal, as binary 1111001 becomes 171");
        }
        return Integer.parseInt(digits, 8);
    }

    /** Reads a vector over the output stream, or a matrix with a row for each generator, and returns the vector. */
    static int[] puncture(List<String> typed, int outputs) {
        List<String> rows = typed.stream()
                .flatMap(Pattern.compile(";|]\\s*,?\\s*\\[")::splitAsStream)
                .map(row -> BETWEEN_NUMBERS.matcher(row).replaceAll(""))
                .toList();
        for (String row : rows) {
            if (!row.matches("[01]+")) {
                throw Puncturing.mistake(Names.quote(row) + " is not made of 0 and 1; write a vector like "
                        + "[1, 1, 0, 1, 1, 0], or a row for each generator like [[1, 0, 1], [1, 1, 0]]");
            }
        }
        if (rows.size() <= 1 || rows.stream().allMatch(row -> row.length() == 1)) {
            return String.join("", rows).chars().map(digit -> digit - '0').toArray();
        }
        int period = rows.get(0).length();
        if (rows.size() != outputs || rows.stream().anyMatch(row -> row.length() != period)) {
            throw Puncturing.mistake(
                    "give " + outputs + " rows of one length, a row for each generator, or one vector");
        }
        return IntStream.range(0, period * outputs)
                .map(index -> rows.get(index % outputs).charAt(index / outputs) - '0')
                .toArray();
    }
}
