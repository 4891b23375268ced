package org.precodec.precoders.solver;

import org.precodec.precoders.objective.Candidate;

/**
 * Searches a whole frame several times, and keeps the best: from the start, from the start {@linkplain Loosening
 * loosened} by some bits, and then from the best so far loosened by one, which makes each user choose its bits again.
 *
 * @param bits how many bits each user gives up for the second search. With 0 there is only the first.
 */
public record Restarts(BlockSolver search, int bits) implements FrameSolver {
    private static final int MOST_RESTARTS = 5;

    /** A frame with a smaller risk than 1e-6 is not worth a restart. */
    private static final double NEGLIGIBLE = Math.log(1e-6);

    @Override
    public Candidate solve(Problem problem, Candidate start) {
        Candidate best = start.copy();
        double least = search.improve(problem, 0, best);
        for (int restart = 0; restart < Math.min(MOST_RESTARTS, 2 * bits) && least > NEGLIGIBLE; restart++) {
            Candidate other = Loosening.of(restart == 0 ? start : best, problem.eased(), restart == 0 ? bits : 1);
            double logRisk = search.improve(problem, 0, other);
            if (logRisk < least) {
                best = other;
                least = logRisk;
            }
        }
        return best;
    }
}
