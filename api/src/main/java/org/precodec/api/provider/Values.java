package org.precodec.api.provider;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;
import org.precodec.api.text.Numbers;

/** Converts values, as people type them or as Java holds them, to the types of parameters. */
final class Values {
    private Values() {}

    static String scalar(Object raw) {
        if (raw instanceof List<?> || raw instanceof Map<?, ?>) {
            throw new InputException("give one value here; to try several, list them under sweep");
        }
        if (raw instanceof Double number && Double.isFinite(number)) {
            return Numbers.format(number);
        }
        return raw instanceof Enum<?> constant ? Names.of(constant) : raw.toString();
    }

    static int integer(Object raw, int minimum, int maximum) {
        long value = Numbers.parseWhole(scalar(raw));
        if (value < minimum || value > maximum) {
            throw new InputException(
                    value + " is out of range; give a whole number from " + minimum + " to " + maximum);
        }
        return (int) value;
    }

    static double real(Object raw, double minimum, double maximum) {
        double value = Numbers.parse(scalar(raw));
        if (!(value >= minimum && value <= maximum)) {
            String range = Double.isInfinite(maximum)
                    ? "of at least " + Numbers.format(minimum)
                    : Double.isInfinite(minimum)
                            ? "of at most " + Numbers.format(maximum)
                            : "from " + Numbers.format(minimum) + " to " + Numbers.format(maximum);
            throw new InputException(Numbers.format(value) + " is out of range; give a number " + range);
        }
        return value;
    }

    static boolean flag(Object raw) {
        String text = scalar(raw);
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new InputException(Names.quote(text) + " is no switch; write true or false");
        };
    }

    static int choice(String text, List<String> choices) {
        return choices.indexOf(
                Names.find(text, choices).orElseThrow(() -> new InputException(Names.unknown("value", text, choices))));
    }

    static List<String> list(Object raw) {
        List<?> items = raw instanceof List<?> list ? list : List.of(raw);
        return items.stream()
                .map(item -> item instanceof List<?> row
                        ? row.stream().map(Values::scalar).collect(Collectors.joining(" "))
                        : scalar(item))
                .toList();
    }

    static Path path(Object raw) {
        try {
            return raw instanceof Path path ? path : Path.of(scalar(raw));
        } catch (InvalidPathException e) {
            throw new InputException(
                    Names.quote(raw.toString()) + " is no path here (" + e.getReason() + "); rename the file");
        }
    }
}
