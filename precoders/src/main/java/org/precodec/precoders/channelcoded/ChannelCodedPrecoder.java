package org.precodec.precoders.channelcoded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;
import org.precodec.api.provider.Parameter;
import org.precodec.precoders.decision.Slicer;
import org.precodec.precoders.linear.UnitChannel;
import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.RowSpace;
import org.precodec.precoders.objective.WhitenedChannel;
import org.precodec.precoders.solver.FrameSolver;
import org.precodec.precoders.solver.Problem;

/** What all channel-coded precoders do around their search: pose the problem, and tell the receivers what it found. */
final class ChannelCodedPrecoder implements Precoder {
    static final Parameter<Boolean> ROBUST = Parameter.flag(
            "robust", "Counts the channel estimate's error as noise that grows with the power of each slot.");

    /**
     * The largest margin of a start, in noise deviations, at which the quasi-Newton search works. A bit with this margin
     * is wrong once in 10¹². At a higher SNR the risks grow corners and then underflow, so the search assumes more noise.
     */
    private static final double WIDEST_MARGIN = 7;

    private final Start start;
    private final FrameSolver solver;
    private final boolean robust;

    ChannelCodedPrecoder(Start start, FrameSolver solver, boolean robust) {
        this.start = start;
        this.solver = solver;
        this.robust = robust;
    }

    /** Refuses a constellation whose decisions the designs cannot model. */
    static void requireSlicer(String name, Link link) {
        if (!Slicer.serves(link)) {
            throw new InputException(name + " needs a constellation that offers the view AmplitudeAxes or PhaseRing;"
                    + " use qam or psk, or a linear precoder");
        }
    }

    @Override
    public Transmission precode(Frame frame, RandomGenerator random) {
        UnitChannel channel = UnitChannel.of(frame).rounded();
        RowSpace space = new RowSpace(channel.matrix());
        Candidate first = start.of(frame, channel, space);
        Candidate design = solver.solve(pose(frame, channel, space, first), first);
        design.project();
        ComplexMatrix signal = space.signal(design).scaled(Math.sqrt(frame.power()));
        double gainPerThreshold = channel.amplitude()
                * Math.sqrt(frame.power())
                / Start.leastDistance(frame.link().constellation());
        ComplexMatrix received = frame.estimate().matrix().times(signal);
        List<Receiver> receivers = new ArrayList<>();
        for (int user = 0; user < received.rows(); user++) {
            receivers.add(receiver(frame, user, received.row(user), gainPerThreshold * design.thresholds[user]));
        }
        return Transmission.of(signal, receivers);
    }

    private Problem pose(Frame frame, UnitChannel channel, RowSpace space, Candidate first) {
        double[] errorVariances = new double[frame.link().users()];
        if (robust) {
            Arrays.setAll(
                    errorVariances, user -> channel.variance(frame.estimate().errorVariance(user)));
        }
        WhitenedChannel whitened = new WhitenedChannel(space, channel.noiseVariance(), errorVariances);
        double margin = Arrays.stream(first.thresholds).min().orElseThrow() / 2;
        double easedNoise = 2 * Math.pow(margin / WIDEST_MARGIN, 2)
                - Arrays.stream(errorVariances).max().orElseThrow();
        return new Problem(
                frame,
                whitened,
                easedNoise > channel.noiseVariance()
                        ? new WhitenedChannel(space, easedNoise, errorVariances)
                        : whitened);
    }

    /**
     * Thresholds fix the gain. Without them it is the least-squares fit of the received values to the symbols. What that
     * leaves unexplained is told as interference, as the design moves points on purpose.
     */
    private static Receiver receiver(Frame frame, int user, double[] received, double thresholdGain) {
        double[] symbols = frame.symbols().row(user);
        double overlap = 0;
        double energy = 0;
        for (int i = 0; i < symbols.length; i++) {
            overlap += symbols[i] * received[i];
            energy += symbols[i] * symbols[i];
        }
        double gain = Slicer.hasThresholds(frame.link()) || !(overlap > 0)
                ? bounded(thresholdGain, frame, user, received)
                : overlap / energy;
        // A move beyond the outermost level harms no decision. Counted as noise, it would shift the zeros of exact
        // LLRs.
        double edge = Slicer.hasThresholds(frame.link())
                ? gain
                        * Arrays.stream(frame.link().constellation().points())
                                .max()
                                .orElseThrow()
                : Double.POSITIVE_INFINITY;
        double residue = 0;
        for (int i = 0; i < symbols.length; i++) {
            double move = Math.max(-edge, Math.min(edge, received[i])) - gain * symbols[i];
            residue += move * move;
        }
        return Receiver.of(
                frame.link().constellation(), gain, 0, frame.disturbance(user) + 2 * residue / symbols.length);
    }

    /**
     * A user with only inner levels is best served by τ → ∞, and one with only outer levels by τ → 0. Beyond these
     * bounds no decision changes, but the division by the gain would round the samples away.
     */
    private static double bounded(double gain, Frame frame, int user, double[] received) {
        double deviation = Math.sqrt(frame.disturbance(user));
        double peak = 0;
        for (double value : received) {
            peak = Math.max(peak, Math.abs(value));
        }
        double widest =
                (4 * peak + 10 * deviation) / Start.leastDistance(frame.link().constellation());
        return Math.max(1e-9 * deviation, Math.min(gain, widest));
    }
}
