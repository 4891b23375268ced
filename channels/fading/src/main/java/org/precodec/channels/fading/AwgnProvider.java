package org.precodec.channels.fading;

import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.provider.Settings;

/** Provides {@code awgn}. */
public final class AwgnProvider implements ChannelProvider {
    @Override
    public String name() {
        return "awgn";
    }

    @Override
    public String description() {
        return "The identity matrix: noise, but no fading and no interference";
    }

    @Override
    public String details() {
        return """
                User k hears antenna k alone, so there must be at least as many antennas as users.

                    H = I,    ḡ = 1/antennas

                The mean gain ḡ counts the zeros of H too. With as many users as antennas, the transmit SNR is therefore
                each user's own SNR. For textbook curves against Eb/N0, use one user and one antenna.
                """;
    }

    @Override
    public Channel create(Settings settings, Link link) {
        return new IdentityChannel(link.users(), link.antennas());
    }
}
