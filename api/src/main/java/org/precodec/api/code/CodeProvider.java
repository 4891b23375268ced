package org.precodec.api.code;

import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;

/** The service behind a descriptor's {@code code}. */
public interface CodeProvider extends Provider {
    /**
     * Builds a code for one thread.
     *
     * @throws org.precodec.api.InputException if no such code exists
     */
    Code create(Settings settings);
}
