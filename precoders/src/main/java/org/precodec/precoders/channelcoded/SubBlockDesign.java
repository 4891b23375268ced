package org.precodec.precoders.channelcoded;

import java.util.function.IntFunction;
import org.precodec.api.Link;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.precoders.ThresholdRule;
import org.precodec.precoders.decision.Slicer;
import org.precodec.precoders.kernel.Tune;
import org.precodec.precoders.objective.CountRisk;
import org.precodec.precoders.objective.Objective;
import org.precodec.precoders.solver.BlockSolver;
import org.precodec.precoders.solver.Effort;
import org.precodec.precoders.solver.FrameSolver;
import org.precodec.precoders.solver.ProjectedGradient;
import org.precodec.precoders.solver.ProjectedGradient.Schedule;
import org.precodec.precoders.solver.QuasiNewton;
import org.precodec.precoders.solver.SecondStart;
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
    /** The p at which (1/p)·ln Σ oddsᵖ stands for the worst user. */
    private static final double EXPONENT = Tune.get("p", 8);

    private static final double SECOND_START_SHARE = Tune.get("share", 0.08);

    private static final Effort EFFORT =
            new Effort((int) Tune.get("iter", 200), Tune.get("tol", 2e-3), (int) Tune.get("mem", 3));

    FrameSolver byQuasiNewton() {
        SubBlocks blocks = cut(
                slots -> new QuasiNewton(objective(slots), thresholds(), EXPONENT, EFFORT),
                new SecondStart(errors(), SECOND_START_SHARE));
        return sharesThreshold() ? new ThresholdSearch(blocks, EXPONENT) : alone(blocks);
    }

    /** Algorithm 1, inside Algorithm 2 with its ζ and ξ where sub-blocks share a free threshold. */
    FrameSolver byProjectedGradient(Schedule schedule, double growth, double decay) {
        SubBlocks blocks = cut(slots -> new ProjectedGradient(objective(slots), thresholds(), schedule), SecondStart.NONE);
        if (!sharesThreshold()) {
            return alone(blocks);
        }
        Schedule standStill = new Schedule(0, 0, 0, 1, 0);
        SubBlocks judge = cut(slots -> new ProjectedGradient(objective(slots), thresholds(), standStill), SecondStart.NONE);
        return new ThresholdLadder(blocks, judge, growth, decay);
    }

    private SubBlocks cut(IntFunction<BlockSolver> solvers, SecondStart secondStart) {
        return new SubBlocks(link.slots(), length, solvers, secondStart);
    }

    private FrameSolver alone(SubBlocks blocks) {
        boolean hasThresholds = Slicer.hasThresholds(link);
        return (problem, start) -> blocks.solve(problem, start, hasThresholds);
    }

    private boolean sharesThreshold() {
        return rule == ThresholdRule.JOINT && length < link.slots() && Slicer.hasThresholds(link);
    }

    private Thresholds thresholds() {
        return rule == ThresholdRule.JOINT && length >= link.slots() ? Thresholds.SHARED : Thresholds.FIXED;
    }

    private Objective objective(int slots) {
        return new Objective(link, slots, new CountRisk(link, slots, errors()));
    }

    private int errors() {
        return link.code().view(ErrorCorrection.class).map(view -> Math.min(1, view.errors())).orElse(1);
    }
}
