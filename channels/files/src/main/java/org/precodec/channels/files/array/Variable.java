package org.precodec.channels.files.array;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.precodec.api.text.Names;

/**
 * A numeric array as its file declares it. Nothing has been read or allocated for its values.
 *
 * @param name empty where the format has no names
 * @param shape the sizes, none negative, in the order in which the writing program shows them
 * @param columnMajor whether the first subscript runs fastest in storage
 */
public record Variable(
        String name, List<Long> shape, boolean columnMajor, boolean complex, Convention convention, Source source) {

    /** Streams an array whose size is within the limits, as often as asked. */
    @FunctionalInterface
    public interface Source {
        /** Gives every stored number to the sink, in any order. */
        void copyTo(Sink sink) throws IOException;
    }

    /** Takes the numbers of an array. */
    @FunctionalInterface
    public interface Sink {
        /** Takes the real part of entry e in storage order at index 2e, and its imaginary part at 2e + 1. */
        void put(int index, double value);
    }

    /** Returns the number of entries, as a double because a declared shape may overflow a long. */
    public double entries() {
        return shape.stream().mapToDouble(Long::doubleValue).reduce(1, (left, right) -> left * right);
    }

    /** Returns how many entries lie in storage between neighbours along a dimension. */
    public long stride(int dimension) {
        List<Long> faster = columnMajor ? shape.subList(0, dimension) : shape.subList(dimension + 1, shape.size());
        return faster.stream().reduce(1L, (left, right) -> left * right);
    }

    /** Returns the name and the shape, for messages. */
    public String describe() {
        String sizes = shape.stream().map(Object::toString).collect(Collectors.joining(" x "));
        return (name.isEmpty() ? "the array" : Names.quote(name)) + " (" + (sizes.isEmpty() ? "scalar" : sizes) + ")";
    }
}
