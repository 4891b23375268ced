package org.precodec.codecs.convolutional;

import java.util.List;
import java.util.stream.IntStream;
import org.precodec.api.InputException;

/** Which bits of the encoder's output are sent: a pattern that repeats over all of it. */
final class Puncturing {
    static final int MAX_PATTERN = 512;

    private final List<Integer> pattern;
    private final int outputs;

    Puncturing(List<Integer> pattern, int outputs) {
        this.pattern = pattern;
        this.outputs = outputs;
        if (pattern.size() > MAX_PATTERN) {
            throw mistake("the pattern has " + pattern.size() + " entries; use at most " + MAX_PATTERN);
        }
        if (!pattern.contains(1) || pattern.stream().anyMatch(entry -> entry != 0 && entry != 1)) {
            throw mistake("write 1 for a bit that is sent and 0 for one that is not, with at least one 1");
        }
    }

    static InputException mistake(String message) {
        return InputException.inSetting("puncture", "puncture: " + message);
    }

    /** Returns the steps after which the pattern repeats. */
    int period() {
        int steps = 1;
        while (steps * outputs % pattern.size() != 0) {
            steps++;
        }
        return steps;
    }

    /** Returns the outputs that a step sends, with output j in bit j. */
    int mask(int step) {
        int mask = 0;
        for (int output = 0; output < outputs; output++) {
            mask |= pattern.get((step * outputs + output) % pattern.size()) << output;
        }
        return mask;
    }

    /** Returns, for each bit of the code word, its index in the encoder's output. */
    int[] sent(int steps) {
        return IntStream.range(0, steps * outputs)
                .filter(index -> pattern.get(index % pattern.size()) == 1)
                .toArray();
    }
}
