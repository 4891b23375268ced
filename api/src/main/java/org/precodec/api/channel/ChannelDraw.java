package org.precodec.api.channel;

import org.precodec.api.ComplexMatrix;

/** The true channel of one frame, with each user's large-scale gain. */
public final class ChannelDraw {
    private final ComplexMatrix matrix;
    private final double[] userGains;

    private ChannelDraw(ComplexMatrix matrix, double[] userGains) {
        this.matrix = matrix;
        this.userGains = userGains;
    }

    /**
     * Wraps a draw.
     *
     * @param matrix H, users × antennas, not copied
     * @param userGains for each user, the mean of |h|² at its place in this frame; or one value for all users
     */
    public static ChannelDraw of(ComplexMatrix matrix, double... userGains) {
        return new ChannelDraw(matrix, PerUser.spread("gain", matrix.rows(), userGains));
    }

    /** Returns H, users × antennas. Do not change it. */
    public ComplexMatrix matrix() {
        return matrix;
    }

    /** Returns γ, the mean of |h|² over the small-scale fading at a user's place in this frame. */
    public double userGain(int user) {
        return userGains[user];
    }
}
