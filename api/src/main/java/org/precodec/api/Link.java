package org.precodec.api;

import org.precodec.api.code.CodeStructure;
import org.precodec.api.constellation.Constellation;

/**
 * What stays the same from frame to frame: the sizes, the code, the constellation and the kind of decoding.
 *
 * <p>All users have the same code and constellation. Each has one antenna.
 */
public final class Link {
    private static final double ENERGY_TOLERANCE = 1e-9;

    private final int users;
    private final int antennas;
    private final CodeStructure code;
    private final Constellation constellation;
    private final Decoding decoding;

    private Link(int users, int antennas, CodeStructure code, Constellation constellation, Decoding decoding) {
        this.users = users;
        this.antennas = antennas;
        this.code = code;
        this.constellation = constellation;
        this.decoding = decoding;
    }

    /**
     * Describes a link.
     *
     * @throws InputException if a size is not positive, or the constellation lacks 2^m points of unit mean energy
     */
    public static Link of(int users, int antennas, CodeStructure code, Constellation constellation, Decoding decoding) {
        if (users < 1 || antennas < 1) {
            throw new InputException(
                    "a link needs at least one user and one antenna, not " + users + " and " + antennas);
        }
        if (code.informationLength() < 1 || code.length() < code.informationLength()) {
            throw new InputException("a code needs 1 <= k <= n, but this one has k = " + code.informationLength()
                    + " and n = " + code.length());
        }
        double[] points = constellation.points();
        int bits = constellation.bitsPerSymbol();
        if (bits < 1 || bits > Constellation.MAX_BITS || points.length != 2 << bits) {
            throw new InputException("a constellation of " + bits + " bits cannot have " + points.length
                    + " coordinates; give it 2^m points, with m from 1 to " + Constellation.MAX_BITS);
        }
        double energy = ComplexMatrix.wrap(1, 1 << bits, points).squaredNorm() / (1 << bits);
        if (!(Math.abs(energy - 1) <= ENERGY_TOLERANCE)) {
            throw new InputException(
                    "the constellation's mean energy is " + energy + "; scale its points so that it is 1");
        }
        return new Link(users, antennas, code, constellation, decoding);
    }

    /** Returns K, the number of users. */
    public int users() {
        return users;
    }

    /** Returns N, the number of transmit antennas. */
    public int antennas() {
        return antennas;
    }

    /** Returns the sizes and views of the code. */
    public CodeStructure code() {
        return code;
    }

    /** Returns the constellation. */
    public Constellation constellation() {
        return constellation;
    }

    /** Returns what the receivers hand to their decoders. */
    public Decoding decoding() {
        return decoding;
    }

    /** Returns the number of symbols that carry one code word. Zero bits pad the last symbol. */
    public int slots() {
        return (code.length() - 1) / constellation.bitsPerSymbol() + 1;
    }
}
