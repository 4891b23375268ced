package org.precodec.precoders.channelcoded;

import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.code.Trellis;
import org.precodec.precoders.ThresholdRule;
import org.precodec.precoders.kernel.Gaussian;
import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.Objective;
import org.precodec.precoders.solver.BlockSolver;
import org.precodec.precoders.solver.Criterion;
import org.precodec.precoders.solver.Effort;
import org.precodec.precoders.solver.FrameSolver;
import org.precodec.precoders.solver.Problem;
import org.precodec.precoders.solver.QuasiNewton;
import org.precodec.precoders.solver.Thresholds;
import org.precodec.precoders.trellis.TrellisRisk;

/**
 * The search of {@code ccp-trellis}.
 *
 * <p>With hard decoding, a bit that is surely wrong has no slope, so the start decides which bits are given up. A rough
 * design by sub-blocks spreads them evenly first. With soft decoding every bit keeps its slope, and that is not needed.
 */
final class TrellisDesign implements FrameSolver {
    /** The bound is loose, so a frame that reaches the goal fails far less often than once in 10⁵. */
    private static final Effort EFFORT = new Effort(150, 1e-3, 6, Math.log(1e-5));

    private static final Effort ROUGH = new Effort(200, 1e-2, 3);

    /** The rough design gives up at most one bit for this many slots' worth of redundancy. */
    private static final double REDUNDANT_SLOTS = 5;

    /** Tilts start at this share of what would be best if every bit had the start's margin. */
    private static final double FIRST_TILT = 0.7;

    private final boolean hard;
    private final FrameSolver preparation;
    private final BlockSolver search;

    TrellisDesign(Link link, Trellis trellis) {
        hard = link.decoding() == Decoding.HARD;
        double rate = (double) link.code().informationLength() / link.code().length();
        int length = (int) Math.min(link.slots(), Math.rint(REDUNDANT_SLOTS / (1 - rate)));
        preparation = hard
                ? new SubBlockDesign(link, length, ThresholdRule.FIXED).byQuasiNewton(ROUGH)
                : (problem, start) -> start;
        TrellisRisk risk = new TrellisRisk(link, trellis, hard ? Math.pow(2, -rate) : 1);
        search = new QuasiNewton(
                new Objective(link, link.slots(), risk), Thresholds.forWord(link.slots()), Criterion.ALL, EFFORT);
    }

    @Override
    public Candidate solve(Problem problem, Candidate start) {
        for (int user = 0; user < start.tilts.length; user++) {
            double margin = Math.max(0.5, Math.min(7, problem.eased().whitened(start.thresholds[user]) / 2));
            start.tilts[user] = FIRST_TILT * (hard ? Math.log(1 / Gaussian.tail(margin) - 1) / 2 : margin);
        }
        Candidate design = preparation.solve(problem, start);
        search.improve(problem, 0, design);
        return design;
    }
}
