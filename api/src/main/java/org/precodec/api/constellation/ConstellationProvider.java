package org.precodec.api.constellation;

import org.precodec.api.provider.Provider;
import org.precodec.api.provider.Settings;

/** The service behind a descriptor's {@code constellation}. */
public interface ConstellationProvider extends Provider {
    /**
     * Builds a constellation for one thread. {@link Constellation#of} needs only the points.
     *
     * @throws org.precodec.api.InputException if no such constellation exists
     */
    Constellation create(Settings settings);
}
