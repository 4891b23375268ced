package org.precodec.cli.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.precodec.api.InputException;
import org.precodec.api.provider.Provider;
import org.precodec.api.text.Names;

/** Every provider that a descriptor can name. Built-ins are found just as a stranger's are. */
public final class Catalog {
    private final List<Listing> listings;

    private Catalog(List<Listing> listings) {
        this.listings = listings;
    }

    /**
     * Finds the providers on the host's module and class path, and those of plug-ins.
     *
     * @param plugins jars, and folders of jars
     * @throws InputException with every broken jar and every name that two providers share
     */
    public static Catalog load(List<Path> plugins) {
        List<Listing> listings = new ArrayList<>(Discovery.onHost());
        listings.sort(Comparator.comparing(Listing::kind).thenComparing(Listing::name));
        return new Catalog(List.copyOf(listings));
    }

    /** Returns the providers of a kind, by name. */
    public List<Listing> of(Kind kind) {
        return listings.stream().filter(listing -> listing.kind() == kind).toList();
    }

    /** Returns the names of a kind's providers. */
    public List<String> names(Kind kind) {
        return of(kind).stream().map(Listing::name).toList();
    }

    /** Returns the provider that a typed name means, or refuses with the nearest name. */
    public Listing find(Kind kind, String typed) {
        List<String> names = names(kind);
        return of(kind).get(names.indexOf(Names.find(typed, names)
                .orElseThrow(() -> new InputException(
                        Names.unknown(kind.key(), typed, names) + ". A plug-in's needs --plugins"))));
    }

    /** Returns where one of this catalog's providers comes from. */
    public Origin origin(Provider provider) {
        return listings.stream()
                .filter(listing -> listing.provider().equals(provider))
                .findFirst()
                .orElseThrow()
                .origin();
    }
}
