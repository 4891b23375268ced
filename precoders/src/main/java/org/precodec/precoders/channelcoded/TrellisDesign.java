package org.precodec.precoders.channelcoded;

import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.code.Trellis;
import org.precodec.precoders.ThresholdRule;
import org.precodec.precoders.kernel.Gaussian;
import org.precodec.precoders.kernel.Tune;
import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.Objective;
import org.precodec.precoders.solver.BlockSolver;
import org.precodec.precoders.solver.Effort;
import org.precodec.precoders.solver.FrameSolver;
import org.precodec.precoders.solver.Problem;
import org.precodec.precoders.solver.QuasiNewton;
import org.precodec.precoders.objective.CountRisk;
import org.precodec.precoders.solver.SecondStart;
import org.precodec.precoders.solver.SubBlocks;
import org.precodec.precoders.solver.Thresholds;
import org.precodec.precoders.trellis.TrellisRisk;

/** The search of {@code ccp-trellis}. */
final class TrellisDesign implements FrameSolver {
    private static final Effort EFFORT =
            new Effort((int) Tune.get("titer", 60), Tune.get("ttol", 1e-3), (int) Tune.get("tmem", 6));
    private static final int LENGTH = (int) Tune.get("tlen", 7);
    private static final double TILT = Tune.get("tilt", 1);

    private final boolean hard;
    private final FrameSolver subBlocks;
    private final BlockSolver search;

    TrellisDesign(Link link, Trellis trellis) {
        hard = link.decoding() == Decoding.HARD;
        double rate = (double) link.code().informationLength() / link.code().length();
        Effort rough = new Effort((int) Tune.get("siter", 200), Tune.get("stol", 1e-2), 3);
        SubBlocks blocks = new SubBlocks(link.slots(), Math.max(1, LENGTH), slots -> new QuasiNewton(new Objective(link, slots, new CountRisk(link, slots, (int) Tune.get("st", 1))), Thresholds.FIXED, Tune.get("sp", 8), rough), new SecondStart((int) Tune.get("st", 1), Tune.get("sshare", 0)));
        boolean hasThresholds = org.precodec.precoders.decision.Slicer.hasThresholds(link);
        subBlocks = (problem, start) -> blocks.solve(problem, start, hasThresholds);
        TrellisRisk risk = new TrellisRisk(link, trellis, Math.pow(2, -rate * Tune.get("disc", 1)));
        search = new QuasiNewton(
                new Objective(link, link.slots(), risk), Thresholds.PER_USER, Tune.get("tp", 1), EFFORT);
    }

    @Override
    public Candidate solve(Problem problem, Candidate start) {
        for (int user = 0; user < start.tilts.length; user++) {
            double margin = Math.max(0.5, Math.min(7, problem.eased().whitened(start.thresholds[user]) / 2));
            start.tilts[user] = TILT * (hard ? Math.log(1 / Gaussian.tail(margin) - 1) / 2 : margin);
        }
        Candidate design = LENGTH > 0 ? subBlocks.solve(problem, start) : start;
        double growth = design.spendBudget();
        for (int user = 0; user < start.tilts.length; user++) {
 design.thresholds[user] *= growth;
}
        Tune.evaluations = Tune.get("all", 0) > 0 ? Tune.evaluations : Tune.kept;
        search.improve(problem, 0, design);
        Tune.kept = Tune.evaluations;
        return design;
    }
}
