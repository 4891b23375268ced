package org.precodec.api.code;

import java.util.List;
import org.precodec.api.View;
import org.precodec.api.Viewable;

/**
 * What a precoder needs to know of a code: its sizes and its views, such as {@link ErrorCorrection} and
 * {@link Trellis}.
 */
public interface CodeStructure extends Viewable {
    /** Returns n, the number of bits sent for one code word: with any tail, and without punctured bits. */
    int length();

    /** Returns k, the number of information bits in one code word. */
    int informationLength();

    /**
     * Describes a code that a host simulator encodes and decodes by itself.
     *
     * @param length n, in bits
     * @param informationLength k, in bits
     * @param views at most one of each class
     */
    static CodeStructure of(int length, int informationLength, View... views) {
        record Described(int length, int informationLength, List<View> views) implements CodeStructure {}
        return new Described(length, informationLength, List.of(views));
    }
}
