package org.precodec.api.code;

/** Recovers information bits from log-likelihood ratios. */
@FunctionalInterface
public interface SoftDecoder {
    /**
     * Decodes one word. Where decoding fails, it still writes its best guess.
     *
     * @param llrs n finite values of ln P(0)/P(1), of any size, left unchanged
     * @param information receives all k bits
     */
    void decode(double[] llrs, byte[] information);
}
