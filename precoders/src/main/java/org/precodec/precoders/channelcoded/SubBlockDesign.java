package org.precodec.precoders.channelcoded;

import java.util.function.Function;
import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.precoders.ThresholdRule;
import org.precodec.precoders.decision.Slicer;
import org.precodec.precoders.objective.CountRisk;
import org.precodec.precoders.objective.Objective;
import org.precodec.precoders.solver.BlockSolver;
import org.precodec.precoders.solver.Criterion;
import org.precodec.precoders.solver.Effort;
import org.precodec.precoders.solver.FrameSolver;
import org.precodec.precoders.solver.ProjectedGradient;
import org.precodec.precoders.solver.ProjectedGradient.Schedule;
import org.precodec.precoders.solver.QuasiNewton;
import org.precodec.precoders.solver.SubBlocks;
import org.precodec.precoders.solver.ThresholdLadder;
import org.precodec.precoders.solver.ThresholdSearch;
import org.precodec.precoders.solver.Thresholds;

/**
 * The paper's problem (sections IV and V): in each sub-block, maximise the least user's chance of at most one wrong bit.
 * For a code that corrects nothing, that is none.
 *
 * @param length the slots in a sub-block
 */
record SubBlockDesign(Link link, int length, ThresholdRule rule) {
    /** The few worst sub-blocks cause most failures, so a restart of them alone brings most of the gain. */
    private static final double RESTARTED_SHARE = 0.07;

    /** A bit that is given up misleads a soft decoder, so only hard decoding gets the restarts that give more up. */
    FrameSolver byQuasiNewton(Effort effort) {
        SubBlocks blocks = cut(
                objective -> new QuasiNewton(objective, thresholds(), Criterion.WORST, effort),
                errors() > 0 && link.decoding() == Decoding.HARD ? RESTARTED_SHARE : 0);
        return sharesThreshold() ? new ThresholdSearch(blocks) : blocks;
    }

    /** Algorithm 1, inside Algorithm 2 with its ζ and ξ where sub-blocks share a free threshold. */
    FrameSolver byProjectedGradient(Schedule schedule, double growth, double decay) {
        SubBlocks blocks = cut(objective -> new ProjectedGradient(objective, thresholds(), schedule), 0);
        return sharesThreshold() ? new ThresholdLadder(blocks, judge(), growth, decay) : blocks;
    }

    /** Algorithm 1 without iterations only tells a start's risk. */
    private SubBlocks judge() {
        return cut(objective -> new ProjectedGradient(objective, thresholds(), new Schedule(0, 0, 0, 1, 0)), 0);
    }

    private SubBlocks cut(Function<Objective, BlockSolver> solvers, double restartedShare) {
        return new SubBlocks(
                link.slots(),
                length,
                slots -> solvers.apply(new Objective(link, slots, new CountRisk(link, slots, errors()))),
                restartedShare);
    }

    private boolean sharesThreshold() {
        return rule == ThresholdRule.JOINT && length < link.slots() && Slicer.hasThresholds(link);
    }

    private Thresholds thresholds() {
        return rule == ThresholdRule.JOINT && length >= link.slots() ? Thresholds.SHARED : Thresholds.FIXED;
    }

    private int errors() {
        return link.code()
                .view(ErrorCorrection.class)
                .map(view -> Math.min(1, view.errors()))
                .orElse(1);
    }
}
