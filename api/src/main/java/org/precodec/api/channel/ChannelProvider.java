package org.precodec.api.channel;

import org.precodec.api.Link;
import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;

/** The service behind a descriptor's {@code channel}. */
public interface ChannelProvider extends Provider {
    /**
     * Builds a channel for one thread.
     *
     * @throws org.precodec.api.InputException if it cannot serve this link
     */
    Channel create(Settings settings, Link link);
}
