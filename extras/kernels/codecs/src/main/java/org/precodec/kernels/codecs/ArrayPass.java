package org.precodec.kernels.codecs;

import static org.precodec.kernels.codecs.Butterflies.LANES;
import static org.precodec.kernels.codecs.Butterflies.LOWER_FIRST;
import static org.precodec.kernels.codecs.Butterflies.ODD_LANES;
import static org.precodec.kernels.codecs.Butterflies.SPECIES;
import static org.precodec.kernels.codecs.Butterflies.UPPER_FIRST;

import jdk.incubator.vector.IntVector;
import org.precodec.codecs.kernel.ViterbiKernel;

/** The forward pass for any number of states and outputs, with the metrics in two arrays that take turns. */
final class ArrayPass implements ViterbiKernel.ForwardPass {
    private final int outputs;
    private final int states;
    private final int[] emissions;
    private final int[][] turns;

    ArrayPass(int outputs, int[] labels) {
        this.outputs = outputs;
        states = labels.length / 2;
        emissions = Butterflies.emissions(outputs, labels);
        turns = new int[2][states];
    }

    @Override
    public void run(int[] prices, int firstBlock, int[] metrics) {
        int memory = Integer.numberOfTrailingZeros(states);
        int step = 0;
        for (int row = 0, end = firstBlock; row + states < metrics.length; row += states, end += memory) {
            Butterflies.startBlock(metrics, row, turns[step & 1]);
            for (; step < end; step++) {
                advance(prices, step * outputs, turns[step & 1], turns[~step & 1]);
            }
            System.arraycopy(turns[step & 1], 0, metrics, row + states, states);
        }
    }

    private void advance(int[] prices, int offset, int[] from, int[] to) {
        int half = states / 2;
        int total = 0;
        for (int output = 0; output < outputs; output++) {
            total += prices[offset + output];
        }
        for (int butterfly = 0; butterfly != half; butterfly += LANES) {
            IntVector cost = emitted(0, butterfly)
                    .and(prices[offset])
                    .add(emitted(1, butterfly).and(prices[offset + 1]));
            for (int output = 2; output < outputs; output++) {
                cost = cost.add(emitted(output, butterfly).and(prices[offset + output]));
            }
            IntVector complement = IntVector.broadcast(SPECIES, total).sub(cost);
            IntVector low = IntVector.fromArray(SPECIES, from, butterfly);
            IntVector high = IntVector.fromArray(SPECIES, from, half + butterfly);
            IntVector first = low.add(cost).min(high.add(complement)).rearrange(LOWER_FIRST);
            IntVector second = low.add(complement).min(high.add(cost)).rearrange(UPPER_FIRST);
            first.blend(second, ODD_LANES).intoArray(to, 2 * butterfly);
            second.blend(first, ODD_LANES).intoArray(to, 2 * butterfly + LANES);
        }
    }

    private IntVector emitted(int output, int butterfly) {
        return IntVector.fromArray(SPECIES, emissions, output * (states / 2) + butterfly);
    }
}
