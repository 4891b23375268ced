package org.precodec.precoders;

/** What a modulo precoder's filter and perturbation minimise. */
public enum ModuloForm {
    /** The mean squared error at the receivers, noise and interference together. It serves any number of users. */
    MMSE,
    /** The power, with no interference left. It needs at least as many antennas as users. */
    ZF
}
