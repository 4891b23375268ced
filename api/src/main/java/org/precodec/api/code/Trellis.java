package org.precodec.api.code;

import java.util.List;
import org.precodec.api.View;

/**
 * The trellis of a linear code, with the place of each output bit in the code word.
 *
 * <p>The code words are the outputs of the paths that start in state 0 and take one branch of each section. The zero
 * word stays in state 0. A path may end in any state, so a terminated code leaves the other branches out of its last
 * sections. Sections of one shape should share one immutable list of branches.
 *
 * @param states the number of states, which count from 0
 * @param sections the steps, in order
 */
public record Trellis(int states, List<Section> sections) implements View {
    /** The position of an output bit that is not sent. */
    public static final int PUNCTURED = -1;

    /** Copies the list, and refuses an empty one. */
    public Trellis {
        sections = List.copyOf(sections);
        if (states < 1 || sections.isEmpty()) {
            throw new IllegalArgumentException("a trellis needs at least one state and one section");
        }
    }

    /**
     * One step of a trellis.
     *
     * @param branches the transitions that a path may take
     * @param positions for each output bit, its index in the code word, or {@link #PUNCTURED}
     */
    public record Section(List<Branch> branches, List<Integer> positions) {
        /** Copies the lists. */
        public Section {
            branches = List.copyOf(branches);
            positions = List.copyOf(positions);
        }
    }

    /**
     * One transition.
     *
     * @param from the state before the step
     * @param to the state after it
     * @param output the bits that it emits: {@code (output >> j) & 1} goes to the section's position j
     */
    public record Branch(int from, int to, int output) {}
}
