package org.precodec.precoders;

/** How a linear precoder X = PS meets the power budget ρ. */
public enum PowerRule {
    /** Every frame spends exactly ‖X‖² = ρ·slots, as the nonlinear precoders do. */
    FRAME,
    /** The precoding matrix has ‖P‖² = ρ, so the budget holds on average over the data. */
    AVERAGE,
    /** Each of the K columns of the precoding matrix has squared norm ρ/K. */
    PER_USER
}
