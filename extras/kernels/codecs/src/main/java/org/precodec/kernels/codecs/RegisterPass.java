package org.precodec.kernels.codecs;

import static org.precodec.kernels.codecs.LaneLayout.LANES;
import static org.precodec.kernels.codecs.LaneLayout.SPECIES;

import jdk.incubator.vector.IntVector;
import org.precodec.codecs.kernel.ViterbiKernel;
import org.precodec.kernels.codecs.LaneLayout.Phase;

/**
 * The forward pass for two outputs and metrics that fill eight registers, where they stay for a whole block. With eight
 * lanes, those are the codes of rate 1/2 and constraint length 7.
 *
 * <p>It is written out, for a vector in an array or a field goes to the heap.
 */
final class RegisterPass implements ViterbiKernel.ForwardPass {
    static final int STATES = 8 * LANES;

    private static final int MEMORY = Integer.numberOfTrailingZeros(STATES);

    private final LaneLayout layout;

    RegisterPass(int[] labels) {
        layout = new LaneLayout(2, labels);
    }

    @Override
    public int[] places(int steps) {
        return layout.after(steps).places;
    }

    @Override
    public void run(int[] prices, int firstBlock, int[] metrics) {
        int start = 0;
        for (int row = 0, end = firstBlock; row + STATES < metrics.length; row += STATES, end += MEMORY) {
            runBlock(prices, start, end, metrics, row);
            start = end;
        }
    }

    private void runBlock(int[] prices, int start, int end, int[] metrics, int row) {
        Phase phase = layout.after(start);
        IntVector low0 = phase.started(metrics, row, 0, STATES);
        IntVector low1 = phase.started(metrics, row, LANES, STATES);
        IntVector low2 = phase.started(metrics, row, 2 * LANES, STATES);
        IntVector low3 = phase.started(metrics, row, 3 * LANES, STATES);
        IntVector high0 = phase.started(metrics, row, 4 * LANES, STATES);
        IntVector high1 = phase.started(metrics, row, 5 * LANES, STATES);
        IntVector high2 = phase.started(metrics, row, 6 * LANES, STATES);
        IntVector high3 = phase.started(metrics, row, 7 * LANES, STATES);
        for (int step = start; step != end; step++) {
            phase = layout.after(step);
            int[] emissions = phase.emissions;
            IntVector price0 = IntVector.broadcast(SPECIES, prices[2 * step]);
            IntVector price1 = IntVector.broadcast(SPECIES, prices[2 * step + 1]);
            IntVector total = price0.add(price1);

            IntVector cost = IntVector.fromArray(SPECIES, emissions, 0)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 4 * LANES).and(price1));
            IntVector complement = total.sub(cost);
            IntVector first0 = low0.add(cost).min(high0.add(complement));
            IntVector second0 = low0.add(complement).min(high0.add(cost)).rearrange(phase.flip);

            cost = IntVector.fromArray(SPECIES, emissions, LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 5 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first1 = low1.add(cost).min(high1.add(complement));
            IntVector second1 = low1.add(complement).min(high1.add(cost)).rearrange(phase.flip);

            cost = IntVector.fromArray(SPECIES, emissions, 2 * LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 6 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first2 = low2.add(cost).min(high2.add(complement));
            IntVector second2 = low2.add(complement).min(high2.add(cost)).rearrange(phase.flip);

            cost = IntVector.fromArray(SPECIES, emissions, 3 * LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 7 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first3 = low3.add(cost).min(high3.add(complement));
            IntVector second3 = low3.add(complement).min(high3.add(cost)).rearrange(phase.flip);

            low0 = first0;
            low1 = second0;
            low2 = first1;
            low3 = second1;
            high0 = first2;
            high1 = second2;
            high2 = first3;
            high3 = second3;
        }
        low0.intoArray(metrics, row + STATES);
        low1.intoArray(metrics, row + STATES + LANES);
        low2.intoArray(metrics, row + STATES + 2 * LANES);
        low3.intoArray(metrics, row + STATES + 3 * LANES);
        high0.intoArray(metrics, row + STATES + 4 * LANES);
        high1.intoArray(metrics, row + STATES + 5 * LANES);
        high2.intoArray(metrics, row + STATES + 6 * LANES);
        high3.intoArray(metrics, row + STATES + 7 * LANES);
    }
}
