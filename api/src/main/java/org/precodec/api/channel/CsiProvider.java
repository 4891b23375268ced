package org.precodec.api.channel;

import org.precodec.api.Link;
import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;

/** The service behind a descriptor's {@code csi}. */
public interface CsiProvider extends Provider {
    /**
     * Builds a CSI model for one thread.
     *
     * @param meanGain the channel's {@link Channel#meanGain()}, to which SNRs refer
     * @throws org.precodec.api.InputException if it cannot serve this link
     */
    CsiModel create(Settings settings, Link link, double meanGain);
}
