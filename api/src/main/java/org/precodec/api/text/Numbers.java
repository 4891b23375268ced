package org.precodec.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.precodec.api.InputException;

/** Reads and writes decimal numbers in the same way in every locale and on every JDK. */
public final class Numbers {
    private static final int LONGEST = 100;
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,4})?");
    private static final Pattern GROUPED = Pattern.compile("[+-]?\\d{1,3}([_ ]\\d{3})+");

    private Numbers() {}

    /** Reads a finite number. It takes exponents, a Unicode minus, and thousands set apart by underscores or blanks. */
    public static double parse(String text) {
        double value = Double.parseDouble(plain(text));
        if (Double.isInfinite(value)) {
            throw new InputException(Names.quote(text) + " is too large; give a smaller number");
        }
        return value;
    }

    /** Reads a whole number as {@link #parse} does, so {@code 1e6} and {@code 4.0} pass. */
    public static long parseWhole(String text) {
        BigDecimal value = new BigDecimal(plain(text));
        try {
            return value.longValueExact();
        } catch (ArithmeticException e) {
            throw new InputException(Names.quote(text)
                    + (value.stripTrailingZeros().scale() > 0
                            ? " has a fraction; give a whole number"
                            : " is too large; give a smaller number"));
        }
    }

    /** Writes a finite number with the fewest digits that read back as it: 2.5, 100, 0.00012, 1.2e-7. */
    public static String format(double value) {
        BigDecimal exact = new BigDecimal(value);
        int digits = 1;
        while (exact.round(new MathContext(digits)).doubleValue() != value && digits < 17) {
            digits++;
        }
        BigDecimal shortest = exact.round(new MathContext(digits)).stripTrailingZeros();
        boolean whole = shortest.scale() <= 0 && Math.abs(value) < 1e15;
        return whole
                ? shortest.toPlainString()
                : shortest.toString().replace("E+", "e").replace('E', 'e');
    }

    private static String plain(String text) {
        String plain = text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        if (plain.length() <= LONGEST) {
            if (DECIMAL.matcher(plain).matches()) {
                return plain;
            }
            if (GROUPED.matcher(plain).matches()) {
                return plain.replace("_", "").replace(" ", "");
            }
        }
        throw new InputException(Names.quote(text) + " is not a finite number; "
                + (plain.contains(",")
                        ? "a comma could mark decimals or thousands, so write a decimal point and no separators"
                        : "write it like 15, -2.5 or 1e6, without a unit"));
    }
}
