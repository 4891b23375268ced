package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.precodec.api.Decoding;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.code.Code;
import org.precodec.api.constellation.Constellation;

/** The links that providers are tried on. */
final class Links {
    private static final int[][] USERS_AND_ANTENNAS = {{1, 1}, {2, 3}, {4, 4}, {3, 2}};
    private static final int[] GRAY_LEVELS = {-3, -1, 3, 1};

    private Links() {}

    /** Returns a link of each size. */
    static List<Link> sizes() {
        return sizes(SmallCode.uncoded(), phaseRing(1), Decoding.HARD);
    }

    /** Returns every size with every code, constellation and kind of decoding. */
    static List<Link> all() {
        List<Link> links = new ArrayList<>();
        List<Constellation> constellations =
                List.of(phaseRing(1), Constellation.of(-1, 1, -1, -1, 1, 1, 1, -1), phaseRing(3), sixteenQam());
        for (Code code : SmallCode.all()) {
            for (Constellation constellation : constellations) {
                for (Decoding decoding : Decoding.values()) {
                    links.addAll(sizes(code, constellation, decoding));
                }
            }
        }
        return links;
    }

    private static List<Link> sizes(Code code, Constellation constellation, Decoding decoding) {
        List<Link> links = new ArrayList<>();
        for (int[] size : USERS_AND_ANTENNAS) {
            links.add(Link.of(size[0], size[1], code, constellation, decoding));
        }
        return links;
    }

    private static Constellation phaseRing(int bits) {
        double[] points = new double[2 << bits];
        for (int sector = 0; sector < 1 << bits; sector++) {
            int label = sector ^ (sector >> 1);
            points[2 * label] = Math.cos(2 * Math.PI * sector / (1 << bits));
            points[2 * label + 1] = Math.sin(2 * Math.PI * sector / (1 << bits));
        }
        return Constellation.of(points);
    }

    private static Constellation sixteenQam() {
        double[] points = new double[32];
        for (int label = 0; label < 16; label++) {
            points[2 * label] = GRAY_LEVELS[label / 4];
            points[2 * label + 1] = -GRAY_LEVELS[label % 4];
        }
        return Constellation.of(points);
    }

    /** Checks what a provider builds for each link that it does not refuse, and names the link in a failure. */
    static <T> void forEachServed(List<Link> links, Function<Link, T> create, BiConsumer<Link, T> check) {
        Set<String> refusals = new LinkedHashSet<>();
        boolean served = false;
        for (Link link : links) {
            T built;
            try {
                built = create.apply(link);
            } catch (InputException e) {
                refusals.add(e.getMessage());
                continue;
            }
            served = true;
            try {
                check.accept(link, built);
            } catch (AssertionError | RuntimeException e) {
                fail((e instanceof AssertionError ? e.getMessage() : e) + " (" + describe(link) + ")", e);
            }
        }
        if (!served) {
            fail("no link was served, so nothing was checked; override links() with some that suit. " + refusals);
        }
    }

    private static String describe(Link link) {
        return "users: " + link.users() + ", antennas: " + link.antennas() + ", n: "
                + link.code().length() + ", k: " + link.code().informationLength() + ", bits in a symbol: "
                + link.constellation().bitsPerSymbol() + ", decoding: " + link.decoding();
    }
}
