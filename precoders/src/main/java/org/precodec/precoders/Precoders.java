package org.precodec.precoders;

import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.precoders.linear.LinearPrecoder;
import org.precodec.precoders.modulo.ModuloPrecoder;
import org.precodec.precoders.symbollevel.RepetitionPrecoder;
import org.precodec.precoders.symbollevel.SlpPrecoder;

/**
 * The built-in precoders.
 *
 * <p>Each is built for one link and serves one thread. None draws random numbers, and none changes its signal when the
 * channel and the noise deviation are scaled together. A link that a precoder cannot serve is refused with an
 * {@link InputException} that says what it needs.
 */
public final class Precoders {
    private Precoders() {}

    /** Returns maximum ratio transmission, P = Ĥᴴ. */
    public static Precoder mrt(Link link, PowerRule power) {
        return LinearPrecoder.mrt(power);
    }

    /** Returns zero forcing, P = Ĥᴴ(ĤĤᴴ)⁻¹. It needs at least as many antennas as users. */
    public static Precoder zf(Link link, PowerRule power) {
        return LinearPrecoder.zf(link, power);
    }

    /** Returns regularised zero forcing, P = Ĥᴴ(ĤĤᴴ + Kσ²/ρ·I)⁻¹. */
    public static Precoder mmse(Link link, PowerRule power) {
        return LinearPrecoder.mmse(power);
    }

    /**
     * Returns Tomlinson-Harashima precoding, with modulo receivers.
     *
     * @param ordered whether users are precoded in each frame's V-BLAST order, or else by their numbers
     */
    public static Precoder thp(Link link, ModuloForm form, ModuloGain gain, boolean ordered) {
        return ModuloPrecoder.thp(link, form, gain, ordered);
    }

    /**
     * Returns vector perturbation by a sphere search, with modulo receivers.
     *
     * @param maxNodes the most nodes to visit for one slot, from 1 to 10⁹. A search that ends sooner is exact.
     */
    public static Precoder vp(Link link, ModuloForm form, int maxNodes) {
        return ModuloPrecoder.vp(link, form, maxNodes);
    }

    /**
     * Returns symbol-level precoding, which maximises the least safety margin of the frame. It needs QAM or PSK, and at
     * least as many antennas as users (half as many with BPSK).
     */
    public static Precoder slp(Link link) {
        return new SlpPrecoder(link);
    }

    /**
     * Returns symbol-level precoding on the two half-planes of a repetition code. Each symbol must carry copies of one
     * information bit.
     */
    public static Precoder ccpRepetition(Link link) {
        return new RepetitionPrecoder(link);
    }
}
