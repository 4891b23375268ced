package org.precodec.precoders.trellis;

import static org.precodec.precoders.kernel.ProductTable.LANES;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.precodec.api.code.Trellis;

/**
 * For each user, Σ Π w over the error events: the paths that leave state 0 in any section and end at their first return
 * to it, or with the trellis. Users are taken in groups that share the lanes of {@link TrellisPasses}.
 */
final class EventSum {
    private final BranchWeights branchWeights;
    private final TrellisPasses[] groups;

    EventSum(Trellis trellis, int users, double discount) {
        IdentityHashMap<List<Trellis.Branch>, SectionShape> known = new IdentityHashMap<>();
        SectionShape[] shapes = trellis.sections().stream()
                .map(section ->
                        known.computeIfAbsent(section.branches(), list -> new SectionShape(list, trellis.states())))
                .toArray(SectionShape[]::new);
        branchWeights = new BranchWeights(trellis, shapes, discount);
        groups = new TrellisPasses[(users + LANES - 1) / LANES];
        Arrays.setAll(groups, group -> new TrellisPasses(shapes, trellis.states(), branchWeights.starts));
    }

    /** Writes each user's ln Σ Π w, for w by user and bit. */
    void evaluate(double[][] factors, double[] logSums) {
        for (int first = 0; first < factors.length; first += LANES) {
            TrellisPasses passes = groups[first / LANES];
            int count = Math.min(LANES, factors.length - first);
            for (int lane = 0; lane < count; lane++) {
                branchWeights.multiply(factors[first + lane], lane, passes.weights);
            }
            System.arraycopy(passes.forward(), 0, logSums, first, count);
        }
    }

    /** Writes the derivative by each ln w: the user's weight times the share of its sum that passes through that bit. */
    void differentiate(double[] userWeights, double[][] shares) {
        for (int first = 0; first < shares.length; first += LANES) {
            double[] outputShares =
                    groups[first / LANES].backward(Arrays.copyOfRange(userWeights, first, first + LANES));
            for (int lane = 0; lane < Math.min(LANES, shares.length - first); lane++) {
                branchWeights.distribute(outputShares, lane, shares[first + lane]);
            }
        }
    }
}
