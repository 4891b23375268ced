package org.precodec.precoders.symbollevel;

import java.util.Arrays;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.precoder.Frame;

/**
 * The least-power signal of a whole frame that puts every received value in its region.
 *
 * <p>Slots whose symbols are equal up to a turn of the constellation share one solution.
 */
public final class LeastPower {
    /** With more combinations of labels than this, a frame seldom has one twice. */
    private static final int MOST_COMBINATIONS = 4096;

    private static final int UNSOLVED = -1;

    private final Regions regions;
    private final SlotSolver solver;
    private final int[] labels;
    private final double[] slotSignal;
    private final double[] cosines;
    private final double[] sines;

    /** For each combination of labels, a solved slot and the number of turns that lead from it to the combination. */
    private final int[] solvedSlots;

    private final int[] solvedTurns;

    LeastPower(String name, Link link, Regions regions) {
        int most = 2 * link.antennas() / regions.wallsPerSymbol();
        if (link.users() > most) {
            throw new InputException(name + " serves at most " + most + " users with " + link.antennas()
                    + " antennas, not " + link.users() + "; add antennas, or use mmse or ccp-exact, which have no such"
                    + " limit");
        }
        this.regions = regions;
        solver = new SlotSolver(regions, link.users(), link.antennas());
        labels = new int[link.users()];
        slotSignal = new double[2 * link.antennas()];
        cosines = new double[regions.turns()];
        sines = new double[regions.turns()];
        Arrays.setAll(cosines, turn -> Math.cos(2 * Math.PI * turn / regions.turns()));
        Arrays.setAll(sines, turn -> Math.sin(2 * Math.PI * turn / regions.turns()));
        double combinations = Math.pow(regions.order(), link.users());
        solvedSlots = new int[combinations <= MOST_COMBINATIONS ? (int) combinations : 0];
        solvedTurns = new int[solvedSlots.length];
    }

    /**
     * Prepares for the constructive regions of a link's constellation.
     *
     * @param name the precoder that a refusal names
     */
    public static LeastPower constructive(String name, Link link) {
        Regions regions = Regions.constructive(link.constellation())
                .orElseThrow(() -> new InputException(name + " needs a constellation that offers the view AmplitudeAxes"
                        + " or PhaseRing; use qam or psk, or a linear precoder"));
        return new LeastPower(name, link, regions);
    }

    /** Tells whether {@link #constructive} accepts a link. */
    public static boolean serves(Link link) {
        return Regions.constructive(link.constellation())
                .filter(regions -> link.users() * regions.wallsPerSymbol() <= 2 * link.antennas())
                .isPresent();
    }

    /** Returns the signal, antennas × slots, for a frame's symbols sent over {@code channel}. */
    public ComplexMatrix signal(Frame frame, ComplexMatrix channel) {
        int slots = frame.link().slots();
        ComplexMatrix signal = ComplexMatrix.zeros(channel.columns(), slots);
        double[] data = signal.data();
        solver.setChannel(channel);
        Arrays.fill(solvedSlots, UNSOLVED);
        boolean sharing = solvedSlots.length > 0;
        for (int slot = 0; slot < slots; slot++) {
            for (int user = 0; user < labels.length; user++) {
                labels[user] = frame.label(user, slot);
            }
            int combination = sharing ? combination() : 0;
            if (sharing && solvedSlots[combination] != UNSOLVED) {
                copyTurned(data, slots, solvedSlots[combination], slot, solvedTurns[combination]);
                continue;
            }
            solver.solve(labels, slotSignal);
            for (int i = 0; i < slotSignal.length; i += 2) {
                data[i * slots + 2 * slot] = slotSignal[i];
                data[i * slots + 2 * slot + 1] = slotSignal[i + 1];
            }
            if (sharing) {
                remember(slot);
            }
        }
        return signal;
    }

    private int combination() {
        int combination = 0;
        for (int label : labels) {
            combination = combination * regions.order() + label;
        }
        return combination;
    }

    private void remember(int slot) {
        for (int turn = 0; turn < regions.turns(); turn++) {
            int combination = combination();
            solvedSlots[combination] = slot;
            solvedTurns[combination] = turn;
            for (int user = 0; user < labels.length; user++) {
                labels[user] = regions.turned(labels[user]);
            }
        }
    }

    private void copyTurned(double[] data, int slots, int from, int to, int turn) {
        for (int row = 0; row < data.length; row += 2 * slots) {
            double real = data[row + 2 * from];
            double imaginary = data[row + 2 * from + 1];
            data[row + 2 * to] = cosines[turn] * real - sines[turn] * imaginary;
            data[row + 2 * to + 1] = sines[turn] * real + cosines[turn] * imaginary;
        }
    }
}
