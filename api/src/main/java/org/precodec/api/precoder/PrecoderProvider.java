package org.precodec.api.precoder;

import org.precodec.api.Link;
import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;

/** The service behind an entry of a descriptor's {@code precoders}. The keys type, label and decoding are taken. */
public interface PrecoderProvider extends Provider {
    /**
     * Builds a precoder for one thread.
     *
     * @throws org.precodec.api.InputException if it cannot serve this link
     */
    Precoder create(Settings settings, Link link);
}
