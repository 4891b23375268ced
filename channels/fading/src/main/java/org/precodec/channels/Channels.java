package org.precodec.channels;

import org.precodec.api.channel.Channel;
import org.precodec.channels.fading.IdentityChannel;
import org.precodec.channels.fading.RicianProvider;
import org.precodec.channels.sampling.Decibels;

/**
 * The built-in channel models. H is users × antennas, and every frame is independent of the others.
 *
 * <p>A value out of range is refused with an {@link org.precodec.api.InputException}.
 */
public final class Channels {
    private Channels() {}

    /**
     * Returns the identity matrix as a channel: user k hears antenna k alone. Its mean gain is 1/antennas.
     *
     * @param users at most as many as there are antennas
     */
    public static Channel awgn(int users, int antennas) {
        return new IdentityChannel(users, antennas);
    }

    /** Starts on a channel whose entries are complex Gaussian with mean 0. */
    public static FadingBuilder rayleigh(int users, int antennas) {
        return new FadingBuilder(users, antennas, 0);
    }

    /**
     * Starts on a channel with a line of sight from a half-wavelength linear array, at a fresh angle for each user and
     * frame.
     *
     * @param kFactorDb the power of the line of sight over that of the scattered part, from −100 to 100 dB
     */
    public static FadingBuilder rician(int users, int antennas, double kFactorDb) {
        return new FadingBuilder(users, antennas, Decibels.toRatio(RicianProvider.K_FACTOR_DB.read(kFactorDb)));
    }
}
