package org.precodec.engine;

/** What a study's SNR values measure. ρ is the power budget, σ² the noise variance, and ḡ the channel's mean gain. */
public enum SnrReference {
    /** ρ·ḡ/σ². */
    TRANSMIT,
    /**
     * The mean over frames of ‖HX‖²/(users·slots·σ²). A seeded pilot run finds, for each curve and point, the transmit
     * SNR that gives it within 0.1 dB.
     */
    RECEIVED,
    /** The transmit SNR divided by the information bits that all users get in one slot, tail and padding paid for. */
    EBN0
}
