package org.precodec.cli.descriptor;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.precodec.api.text.Names;
import org.precodec.api.text.Numbers;

/** Writes checked values back in a descriptor's terms. */
public final class Plain {
    private Plain() {}

    /** Returns a value as JSON can hold it. */
    static Object of(Object value) {
        if (value instanceof Enum<?> constant) {
            return Names.of(constant);
        }
        if (value instanceof Node node) {
            return node.plain();
        }
        return value instanceof Path ? value.toString() : value;
    }

    /** Returns a plain value as one would type it. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Plain::text).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }
}
