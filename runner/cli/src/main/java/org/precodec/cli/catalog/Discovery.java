package org.precodec.cli.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.precodec.api.provider.Provider;
import org.precodec.cli.Version;

/** Asks {@link ServiceLoader} for providers. */
final class Discovery {
    private Discovery() {}

    static List<Listing> onHost() {
        List<Listing> listings = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            for (Provider provider : ServiceLoader.load(kind.service())) {
                String module = String.valueOf(provider.getClass().getModule().getName());
                listings.add(new Listing(
                        kind,
                        provider,
                        new Origin(module, Version.current(), Path.of(module + ".jar"), List.of(), true)));
            }
        }
        return listings;
    }
}
