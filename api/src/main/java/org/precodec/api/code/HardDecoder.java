package org.precodec.api.code;

/** Recovers information bits from decided code bits. */
@FunctionalInterface
public interface HardDecoder {
    /**
     * Decodes one word. Where decoding fails, it still writes its best guess.
     *
     * @param received n bits, left unchanged
     * @param information receives all k bits
     */
    void decode(byte[] received, byte[] information);
}
