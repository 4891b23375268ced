package org.precodec.precoders.objective;

import org.precodec.api.precoder.Frame;
import org.precodec.precoders.decision.Reception;

/** A measure of how likely each user's decoder is to fail, given what it receives in a block. */
public interface Risk {
    /** A smaller risk is taken for this one, and has no slope. */
    double LEAST = 1e-290;

    /** Takes the bits that are sent in the block that starts at a slot. */
    void load(Frame frame, int firstSlot);

    /** Writes the logarithm of each user's risk. */
    void evaluate(Reception reception, double[] logRisks);

    /** Writes the derivatives of Σ weight·ln risk, at the reception that was last evaluated. */
    void differentiate(Reception reception, double[] weights, Reception slopes);

    /** Tells whether the risk depends on {@link Reception#tilts}. */
    default boolean hasTilts() {
        return false;
    }
}
