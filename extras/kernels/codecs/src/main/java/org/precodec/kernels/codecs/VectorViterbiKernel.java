package org.precodec.kernels.codecs;

import org.precodec.codecs.kernel.ScalarViterbiKernel;
import org.precodec.codecs.kernel.ViterbiKernel;

/**
 * The Viterbi kernel with a butterfly in each lane. A code with fewer butterflies than lanes, or without
 * {@linkplain ViterbiKernel#isComplementary complementary} branches, takes the scalar kernel.
 */
public final class VectorViterbiKernel implements ViterbiKernel {
    /** Without AVX, JDK 17 emulates a shuffle, and is then ten times slower than scalar code. JDK 25 does not. */
    private static final boolean SLOW_SHUFFLES = LaneLayout.LANES < 8
            && Runtime.version().feature() < 25
            && !"aarch64".equals(System.getProperty("os.arch"));

    @Override
    public ForwardPass prepare(int outputs, int[] labels) {
        return SLOW_SHUFFLES ? new ScalarViterbiKernel().prepare(outputs, labels) : inLanes(outputs, labels);
    }

    static ForwardPass inLanes(int outputs, int[] labels) {
        int states = labels.length / 2;
        if (states < 2 * LaneLayout.LANES || !ViterbiKernel.isComplementary(outputs, labels)) {
            return new ScalarViterbiKernel().prepare(outputs, labels);
        }
        return outputs == 2 && states == RegisterPass.STATES
                ? new RegisterPass(labels)
                : new ArrayPass(outputs, labels);
    }
}
