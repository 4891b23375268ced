package org.precodec.precoders.trellis;

import org.precodec.api.precoder.Frame;
import org.precodec.precoders.decision.Reception;

/** Each code bit's w = E[exp(−s·m)], where m is what the bit adds to the right path's lead over a wrong one. */
sealed interface BitFactors permits HardFactors, SoftFactors {
    void load(Frame frame);

    /** Writes w by user and bit. */
    void evaluate(Reception reception, double[][] factors);

    /** Carries {@code shares}, the derivatives by each ln w, back to the reception that was last evaluated. */
    void differentiate(Reception reception, double[][] factors, double[][] shares, Reception slopes);
}
