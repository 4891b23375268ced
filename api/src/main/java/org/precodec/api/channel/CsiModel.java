package org.precodec.api.channel;

import java.util.random.RandomGenerator;

/** A model of channel state information: how the transmitter comes to know the channel. It is used by one thread. */
@FunctionalInterface
public interface CsiModel {
    /**
     * Estimates a frame's channel.
     *
     * @param channel the true channel, left unchanged
     * @param random this frame's own stream
     */
    ChannelEstimate estimate(ChannelDraw channel, RandomGenerator random);
}
