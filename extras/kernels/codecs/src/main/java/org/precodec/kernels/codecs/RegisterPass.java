package org.precodec.kernels.codecs;

import static org.precodec.kernels.codecs.Butterflies.LANES;
import static org.precodec.kernels.codecs.Butterflies.LOWER_FIRST;
import static org.precodec.kernels.codecs.Butterflies.ODD_LANES;
import static org.precodec.kernels.codecs.Butterflies.SPECIES;
import static org.precodec.kernels.codecs.Butterflies.UPPER_FIRST;

import jdk.incubator.vector.IntVector;
import org.precodec.codecs.kernel.ViterbiKernel;

/**
 * The forward pass for two outputs and metrics that fill eight registers, where they stay for a whole block. With eight
 * lanes, those are the codes of rate 1/2 and constraint length 7.
 *
 * <p>It is written out, for a vector that is passed to a method which the compiler does not inline goes to the heap.
 */
final class RegisterPass implements ViterbiKernel.ForwardPass {
    static final int STATES = 8 * LANES;

    private static final int MEMORY = Integer.numberOfTrailingZeros(STATES);

    private final int[] emissions;
    private final int[] started = new int[STATES];

    RegisterPass(int[] labels) {
        emissions = Butterflies.emissions(2, labels);
    }

    @Override
    public void run(int[] prices, int firstBlock, int[] metrics) {
        int start = 0;
        for (int row = 0, end = firstBlock; row + STATES < metrics.length; row += STATES, end += MEMORY) {
            Butterflies.startBlock(metrics, row, started);
            runBlock(prices, start, end, metrics, row + STATES);
            start = end;
        }
    }

    private void runBlock(int[] prices, int start, int end, int[] metrics, int row) {
        IntVector low0 = IntVector.fromArray(SPECIES, started, 0);
        IntVector low1 = IntVector.fromArray(SPECIES, started, LANES);
        IntVector low2 = IntVector.fromArray(SPECIES, started, 2 * LANES);
        IntVector low3 = IntVector.fromArray(SPECIES, started, 3 * LANES);
        IntVector high0 = IntVector.fromArray(SPECIES, started, 4 * LANES);
        IntVector high1 = IntVector.fromArray(SPECIES, started, 5 * LANES);
        IntVector high2 = IntVector.fromArray(SPECIES, started, 6 * LANES);
        IntVector high3 = IntVector.fromArray(SPECIES, started, 7 * LANES);
        for (int step = start; step != end; step++) {
            IntVector price0 = IntVector.broadcast(SPECIES, prices[2 * step]);
            IntVector price1 = IntVector.broadcast(SPECIES, prices[2 * step + 1]);
            IntVector total = price0.add(price1);

            IntVector cost = IntVector.fromArray(SPECIES, emissions, 0)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 4 * LANES).and(price1));
            IntVector complement = total.sub(cost);
            IntVector first0 = low0.add(cost).min(high0.add(complement)).rearrange(LOWER_FIRST);
            IntVector second0 = low0.add(complement).min(high0.add(cost)).rearrange(UPPER_FIRST);

            cost = IntVector.fromArray(SPECIES, emissions, LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 5 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first1 = low1.add(cost).min(high1.add(complement)).rearrange(LOWER_FIRST);
            IntVector second1 = low1.add(complement).min(high1.add(cost)).rearrange(UPPER_FIRST);

            cost = IntVector.fromArray(SPECIES, emissions, 2 * LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 6 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first2 = low2.add(cost).min(high2.add(complement)).rearrange(LOWER_FIRST);
            IntVector second2 = low2.add(complement).min(high2.add(cost)).rearrange(UPPER_FIRST);

            cost = IntVector.fromArray(SPECIES, emissions, 3 * LANES)
                    .and(price0)
                    .add(IntVector.fromArray(SPECIES, emissions, 7 * LANES).and(price1));
            complement = total.sub(cost);
            IntVector first3 = low3.add(cost).min(high3.add(complement)).rearrange(LOWER_FIRST);
            IntVector second3 = low3.add(complement).min(high3.add(cost)).rearrange(UPPER_FIRST);

            low0 = first0.blend(second0, ODD_LANES);
            low1 = second0.blend(first0, ODD_LANES);
            low2 = first1.blend(second1, ODD_LANES);
            low3 = second1.blend(first1, ODD_LANES);
            high0 = first2.blend(second2, ODD_LANES);
            high1 = second2.blend(first2, ODD_LANES);
            high2 = first3.blend(second3, ODD_LANES);
            high3 = second3.blend(first3, ODD_LANES);
        }
        low0.intoArray(metrics, row);
        low1.intoArray(metrics, row + LANES);
        low2.intoArray(metrics, row + 2 * LANES);
        low3.intoArray(metrics, row + 3 * LANES);
        high0.intoArray(metrics, row + 4 * LANES);
        high1.intoArray(metrics, row + 5 * LANES);
        high2.intoArray(metrics, row + 6 * LANES);
        high3.intoArray(metrics, row + 7 * LANES);
    }
}
