package org.precodec.cli.catalog;

import org.precodec.api.provider.Provider;

/** One provider of the catalog, with where it came from. */
public record Listing(Kind kind, Provider provider, Origin origin) {
    /** Returns the provider's name in descriptors. */
    public String name() {
        return provider.name();
    }
}
