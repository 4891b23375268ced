package org.precodec.precoders.trellis;

import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.code.FreeDistance;
import org.precodec.api.code.Trellis;
import org.precodec.api.constellation.AmplitudeAxes;
import org.precodec.api.precoder.Frame;
import org.precodec.precoders.decision.Reception;
import org.precodec.precoders.kernel.ProductTable;
import org.precodec.precoders.objective.Risk;

/**
 * The sum, over the error events of a code's trellis, of the product of a Chernoff factor w for each bit of the event.
 *
 * <p>Every w is multiplied by a discount. One below 1 weakens the many long events, which overlap and seldom happen
 * alone, but rule the sum in a fade. Where the code tells its free distance, that many bits of each event are exempt.
 */
public final class TrellisRisk implements Risk {
    private final BitFactors bitFactors;
    private final EventSum events;
    private final double logExemption;
    private final double[][] factors;
    private final double[][] shares;

    /** Prepares for whole code words. Soft decoding needs the view {@link AmplitudeAxes}. */
    public TrellisRisk(Link link, Trellis trellis, double discount) {
        bitFactors = link.decoding() == Decoding.HARD ? new HardFactors(link) : new SoftFactors(link);
        events = new EventSum(trellis, link.users(), link.code().length(), discount);
        logExemption = -Math.log(discount)
                * link.code()
                        .view(FreeDistance.class)
                        .map(FreeDistance::distance)
                        .orElse(0);
        factors = new double[link.users()][link.code().length()];
        shares = new double[link.users()][link.code().length()];
    }

    /** Returns about how many numbers an instance keeps. */
    public static double size(Trellis trellis, int users) {
        int lanes = Math.max(users, ProductTable.LANES);
        double size = 0;
        for (Trellis.Section section : trellis.sections()) {
            int bits = section.positions().size();
            double outputs = Math.min(section.branches().size(), Math.pow(2, bits));
            size += lanes * (trellis.states() + 2 * outputs) + outputs * bits;
        }
        return size;
    }

    @Override
    public void load(Frame frame, int firstSlot) {
        bitFactors.load(frame);
    }

    @Override
    public void evaluate(Reception reception, double[] logRisks) {
        bitFactors.evaluate(reception, factors);
        events.evaluate(factors, logRisks);
        for (int user = 0; user < logRisks.length; user++) {
            logRisks[user] += logExemption;
        }
    }

    @Override
    public void differentiate(Reception reception, double[] weights, Reception slopes) {
        events.differentiate(weights, shares);
        bitFactors.differentiate(reception, factors, shares, slopes);
    }

    @Override
    public boolean hasTilts() {
        return true;
    }
}
