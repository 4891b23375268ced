package org.precodec.api.code;

import org.precodec.api.View;

/**
 * The least weight of a path that leaves a convolutional code's zero state and returns to it, after puncturing.
 *
 * @param distance a positive number of bits
 */
public record FreeDistance(int distance) implements View {
    /** Refuses a distance below 1. */
    public FreeDistance {
        if (distance < 1) {
            throw new IllegalArgumentException("a free distance cannot be " + distance);
        }
    }
}
