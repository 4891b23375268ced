package org.precodec.kernels.codecs;

import java.util.Arrays;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * An order of the states in which a step needs a shuffle for only every second vector, and no blend.
 *
 * <p>With 2^b lanes, a state's lane is its b newest inputs, and bit j of its vector's number is s_j xor s_(j + b). The
 * oldest input is then in the top bit alone, so vectors v and v + V/2 hold a butterfly in each lane. The new input takes
 * over the lane bit of the input that is b steps older. The "first" successor, for which the two are equal, stays in its
 * lane, in vector 2v. The "second" goes to vector 2v + 1, with that lane bit flipped. The lane bits take turns, so the
 * layout has b phases.
 */
final class LaneLayout {
    /** Eight lanes at most, in which 64 states fill eight registers. */
    static final VectorSpecies<Integer> SPECIES =
            IntVector.SPECIES_PREFERRED.length() > 8 ? IntVector.SPECIES_256 : IntVector.SPECIES_PREFERRED;

    static final int LANES = SPECIES.length();

    private static final int PHASES = Integer.numberOfTrailingZeros(LANES);

    /** The tables for the metrics before a step, and for that step. */
    static final class Phase {
        /** The place of each state. */
        final int[] places;
        /** The state in each place. */
        final int[] states;
        /** For each output and place in the lower half, all ones if the branch to the first successor emits a 1. */
        final int[] emissions;
        /** Takes the second successors to their lanes. */
        final VectorShuffle<Integer> flip;

        private Phase(int turn, int outputs, int[] labels) {
            int half = labels.length / 4;
            places = new int[2 * half];
            states = new int[2 * half];
            emissions = new int[outputs * half];
            flip = VectorShuffle.fromOp(SPECIES, lane -> lane ^ (LANES >> (turn + 1)));
            for (int state = 0; state < states.length; state++) {
                int newest = state % LANES;
                int lane = ((newest * LANES + newest) >> turn) % LANES;
                places[state] = ((state ^ (state / LANES)) * LANES + lane) % states.length;
                states[places[state]] = state;
            }
            for (int place = 0; place < half; place++) {
                int label = labels[2 * states[place] + ((states[place] >> (PHASES - 1)) & 1)];
                for (int output = 0; output < outputs; output++) {
                    emissions[output * half + place] = -((label >> output) & 1);
                }
            }
        }

        /** Loads a vector of metrics for a new block: less state 0's, and with their states in the low bits. */
        IntVector started(int[] metrics, int row, int place, int stateCount) {
            return IntVector.fromArray(SPECIES, metrics, row + place)
                    .sub(metrics[row] & -stateCount)
                    .and(-stateCount)
                    .or(IntVector.fromArray(SPECIES, states, place));
        }
    }

    private final Phase[] phases = new Phase[PHASES];

    LaneLayout(int outputs, int[] labels) {
        Arrays.setAll(phases, turn -> new Phase(turn, outputs, labels));
    }

    Phase after(int steps) {
        return phases[steps % PHASES];
    }
}
