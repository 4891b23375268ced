package org.precodec.precoders.objective;

import java.util.Arrays;
import org.precodec.precoders.kernel.ArrayKernel;

/**
 * A design for a block of slots, in the units of a {@link RowSpace}. A second instance holds derivatives: by the signal,
 * and by the logarithms of the rest.
 */
public final class Candidate {
    /** The real and imaginary part of coordinate j in slot t, at 2(tK + j) and after it. Zeros follow. */
    public final double[] signal;

    /** For each user, τ, the distance between its thresholds. */
    public final double[] thresholds;

    /** For each user, the s of a Chernoff bound. */
    public final double[] tilts;

    private final int slots;

    /** Makes a block of zeros. */
    public Candidate(int users, int slots) {
        this.slots = slots;
        signal = ArrayKernel.array(2 * users * slots);
        thresholds = new double[users];
        tilts = new double[users];
    }

    /** Returns the number of slots, which is also the power budget. */
    public int slots() {
        return slots;
    }

    /** Returns the number of real coordinates in the signal. */
    public int size() {
        return 2 * thresholds.length * slots;
    }

    /** Returns a copy of some slots. */
    public Candidate part(int firstSlot, int count) {
        Candidate part = new Candidate(thresholds.length, count);
        part.copySettings(this);
        System.arraycopy(signal, 2 * thresholds.length * firstSlot, part.signal, 0, part.size());
        return part;
    }

    /** Returns a copy. */
    public Candidate copy() {
        return part(0, slots);
    }

    /** Overwrites the slots from {@code firstSlot} on with a part, and takes its thresholds and tilts. */
    public void put(int firstSlot, Candidate part) {
        copySettings(part);
        System.arraycopy(part.signal, 0, signal, 2 * thresholds.length * firstSlot, part.size());
    }

    private void copySettings(Candidate source) {
        System.arraycopy(source.thresholds, 0, thresholds, 0, thresholds.length);
        System.arraycopy(source.tilts, 0, tilts, 0, tilts.length);
    }

    /** Gives all users one threshold. */
    public void shareThreshold(double threshold) {
        Arrays.fill(thresholds, threshold);
    }

    /** Returns ‖X‖². */
    public double energy() {
        return ArrayKernel.CHOSEN.dot(signal, signal, ArrayKernel.padded(size()));
    }

    /** Scales the signal so that it spends the budget, unless it is 0, and returns the factor. */
    public double spendBudget() {
        double energy = energy();
        double factor = energy > 0 ? Math.sqrt(slots / energy) : 1;
        ArrayKernel.CHOSEN.combine(factor, signal, 0, signal, signal, ArrayKernel.padded(size()));
        return factor;
    }

    /** The paper's Π: scales the signal down to the budget, if it exceeds it. */
    public void project() {
        if (energy() > slots) {
            spendBudget();
        }
    }
}
