package org.precodec.api.code;

import org.precodec.api.View;

/**
 * The promise that hard decoding corrects every pattern of up to t wrong bits in a code word.
 *
 * @param errors t, which may be 0
 */
public record ErrorCorrection(int errors) implements View {
    /** Refuses a negative t. */
    public ErrorCorrection {
        if (errors < 0) {
            throw new IllegalArgumentException("a code cannot correct " + errors + " errors");
        }
    }
}
