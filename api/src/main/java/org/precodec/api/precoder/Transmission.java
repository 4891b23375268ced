package org.precodec.api.precoder;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;

/** What a precoder returns: the signal X, antennas × slots, and a receiver for each user. */
public final class Transmission {
    private static final double POWER_TOLERANCE = 1e-9;

    private final ComplexMatrix signal;
    private final List<Receiver> receivers;
    private final @Nullable ComplexMatrix precodingMatrix;

    private Transmission(ComplexMatrix signal, List<Receiver> receivers, @Nullable ComplexMatrix precodingMatrix) {
        this.signal = signal;
        this.receivers = List.copyOf(receivers);
        this.precodingMatrix = precodingMatrix;
    }

    /**
     * Sends any signal.
     *
     * @param signal X, antennas × slots, with ‖X‖² ≤ ρ·slots; it is not copied
     * @param receivers one for each user, in their order
     */
    public static Transmission of(ComplexMatrix signal, List<Receiver> receivers) {
        return new Transmission(signal, receivers, null);
    }

    /**
     * Sends X = βPS, with β chosen so that this frame spends exactly ρ·slots. User k is told the gain β(ĤP)ₖₖ, and
     * the variance of the other users' interference plus its {@linkplain Frame#disturbance disturbance}.
     *
     * @param matrix P, antennas × users, of any scale
     */
    public static Transmission linear(Frame frame, ComplexMatrix matrix) {
        ComplexMatrix signal = matrix.times(frame.symbols());
        double scale = scale(signal, frame.power() * signal.columns());
        double[] data = signal.data();
        for (int i = 0; i < data.length; i++) {
            data[i] *= scale;
        }
        return new Transmission(signal, receivers(frame, matrix.scaled(scale)), null);
    }

    /**
     * Sends X = βPS as {@link #linear} does, but with ‖βP‖² = ρ. The budget then holds on average over the data, and
     * one frame may spend more or less.
     *
     * @param matrix P, antennas × users, of any scale. It must not depend on the data.
     */
    public static Transmission linearOnAverage(Frame frame, ComplexMatrix matrix) {
        ComplexMatrix scaled = matrix.scaled(scale(matrix, frame.power()));
        return new Transmission(scaled.times(frame.symbols()), receivers(frame, scaled), scaled);
    }

    private static double scale(ComplexMatrix matrix, double squaredNorm) {
        double present = matrix.squaredNorm();
        return present == 0 ? 0 : Math.sqrt(squaredNorm) / Math.sqrt(present);
    }

    private static List<Receiver> receivers(Frame frame, ComplexMatrix matrix) {
        ComplexMatrix effective = frame.estimate().matrix().times(matrix);
        List<Receiver> receivers = new ArrayList<>();
        for (int user = 0; user < effective.rows(); user++) {
            double variance = frame.disturbance(user);
            for (int other = 0; other < effective.columns(); other++) {
                double real = effective.real(user, other);
                double imaginary = effective.imaginary(user, other);
                variance += other == user ? 0 : real * real + imaginary * imaginary;
            }
            receivers.add(Receiver.of(
                    frame.link().constellation(),
                    effective.real(user, user),
                    effective.imaginary(user, user),
                    variance));
        }
        return receivers;
    }

    /** Returns X, antennas × slots. Do not change it. */
    public ComplexMatrix signal() {
        return signal;
    }

    /** Returns the receivers, in the order of the users. */
    public List<Receiver> receivers() {
        return receivers;
    }

    /**
     * Checks the shape, that all numbers are finite, and the power budget, to a relative 1e-9.
     *
     * @throws IllegalStateException naming the breach
     */
    public void requireValid(Frame frame) {
        Link link = frame.link();
        if (signal.rows() != link.antennas() || signal.columns() != link.slots()) {
            throw new IllegalStateException("the signal must be antennas x slots, " + link.antennas() + " x "
                    + link.slots() + ", but is a " + signal);
        }
        if (receivers.size() != link.users()) {
            throw new IllegalStateException(link.users() + " users need a receiver each, not " + receivers.size());
        }
        double energy = signal.squaredNorm();
        if (!Double.isFinite(energy)) {
            throw new IllegalStateException("the signal is not finite");
        }
        double allowed = frame.power() * link.slots();
        if (precodingMatrix != null && energy > allowed) {
            // Computed again, so that a signal which was changed afterwards does not pass for a linear one.
            allowed = precodingMatrix.times(frame.symbols()).squaredNorm();
        }
        if (energy > allowed * (1 + POWER_TOLERANCE)) {
            throw new IllegalStateException("the signal spends " + energy / allowed + " times the power budget");
        }
    }
}
