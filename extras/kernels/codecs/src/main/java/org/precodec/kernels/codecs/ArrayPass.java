package org.precodec.kernels.codecs;

import static org.precodec.kernels.codecs.LaneLayout.LANES;
import static org.precodec.kernels.codecs.LaneLayout.PHASES;
import static org.precodec.kernels.codecs.LaneLayout.SPECIES;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShuffle;
import org.precodec.codecs.kernel.ViterbiKernel;

/** The forward pass for any number of states and outputs, with the metrics in two arrays that take turns. */
final class ArrayPass implements ViterbiKernel.ForwardPass {
    private final int outputs;
    private final int states;
    private final LaneLayout layout;
    private final int[][] turns;

    ArrayPass(int outputs, int[] labels) {
        this.outputs = outputs;
        states = labels.length / 2;
        layout = new LaneLayout(outputs, labels);
        turns = new int[2][states];
    }

    @Override
    public int[] places(int steps) {
        return layout.placesAfter(steps);
    }

    @Override
    public void run(int[] prices, int firstBlock, int[] metrics) {
        int memory = Integer.numberOfTrailingZeros(states);
        int step = 0;
        for (int row = 0, end = firstBlock; row + states < metrics.length; row += states, end += memory) {
            startBlock(layout.statesAfter(step), metrics, row, turns[step & 1]);
            for (; step < end; step++) {
                advance(step % PHASES, prices, step * outputs, turns[step & 1], turns[~step & 1]);
            }
            System.arraycopy(turns[step & 1], 0, metrics, row + states, states);
        }
    }

    private void startBlock(int[] order, int[] metrics, int row, int[] to) {
        for (int place = 0; place != states; place += LANES) {
            LaneLayout.started(metrics, row, place, order).intoArray(to, place);
        }
    }

    private void advance(int phase, int[] prices, int offset, int[] from, int[] to) {
        int half = states / 2;
        int total = 0;
        for (int output = 0; output < outputs; output++) {
            total += prices[offset + output];
        }
        int[] emissions = layout.emissions[phase];
        VectorShuffle<Integer> flip = LaneLayout.FLIPS[phase];
        for (int place = 0; place != half; place += LANES) {
            IntVector cost = IntVector.fromArray(SPECIES, emissions, place)
                    .and(prices[offset])
                    .add(IntVector.fromArray(SPECIES, emissions, half + place).and(prices[offset + 1]));
            for (int output = 2; output < outputs; output++) {
                cost = cost.add(IntVector.fromArray(SPECIES, emissions, output * half + place)
                        .and(prices[offset + output]));
            }
            IntVector complement = IntVector.broadcast(SPECIES, total).sub(cost);
            IntVector low = IntVector.fromArray(SPECIES, from, place);
            IntVector high = IntVector.fromArray(SPECIES, from, half + place);
            low.add(cost).min(high.add(complement)).intoArray(to, 2 * place);
            low.add(complement).min(high.add(cost)).rearrange(flip).intoArray(to, 2 * place + LANES);
        }
    }
}
