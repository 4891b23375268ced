package org.precodec.api.channel;

import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** A source of flat channels that stay constant for a frame. It is used by one thread. */
public interface Channel {
    /** Returns ḡ, the mean of |h|² over all entries and all draws. The transmit SNR is ρ·ḡ/σ². */
    double meanGain();

    /**
     * Draws the channel of a frame. Frames are asked for in any order, and equal arguments must give equal draws.
     *
     * @param frame the frame's number, from 0
     * @param random this frame's own stream
     */
    ChannelDraw draw(long frame, RandomGenerator random);

    /** Returns the number of recorded draws, if frames beyond it use them again. By default there is no such limit. */
    default OptionalLong distinctDraws() {
        return OptionalLong.empty();
    }

    /** Returns what the user should be told before a run, such as how a file was read. By default, nothing. */
    default List<String> notes() {
        return List.of();
    }
}
