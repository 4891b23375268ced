package org.precodec.channels.fading;

import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.InputException;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelDraw;
import org.precodec.channels.sampling.ComplexGaussian;

/** Rician fading, hₖ = √γₖ·(√κ·aₖ + gₖ)/√(κ + 1), of which Rayleigh fading is the case κ = 0. */
public final class FadingChannel implements Channel {
    private final int users;
    private final int antennas;
    private final PathLoss pathLoss;
    private final double correlation;
    private final double kFactor;

    /** Takes the correlation r of neighbouring antennas, and κ as a linear ratio. */
    public FadingChannel(int users, int antennas, PathLoss pathLoss, double correlation, double kFactor) {
        if (users < 1 || antennas < 1) {
            throw new InputException(
                    "a channel needs at least one user and one antenna, not " + users + " and " + antennas);
        }
        this.users = users;
        this.antennas = antennas;
        this.pathLoss = pathLoss;
        this.correlation = correlation;
        this.kFactor = kFactor;
    }

    @Override
    public double meanGain() {
        return pathLoss.meanGain();
    }

    /** Takes its random numbers in one order whatever the settings, so that the points of a sweep share their fades. */
    @Override
    public ChannelDraw draw(long frame, RandomGenerator random) {
        ComplexMatrix matrix = ComplexGaussian.matrix(users, antennas, random);
        double[] gains = new double[users];
        for (int user = 0; user < users; user++) {
            gains[user] = pathLoss.drawGain(random);
        }
        double[] data = matrix.data();
        for (int user = 0; user < users; user++) {
            int start = 2 * user * antennas;
            correlate(data, start);
            if (kFactor > 0) {
                addLineOfSight(data, start, random);
            }
            double amplitude = Math.sqrt(gains[user] / (kFactor + 1));
            for (int i = start; i < start + 2 * antennas; i++) {
                data[i] *= amplitude;
            }
        }
        return ChannelDraw.of(matrix, gains);
    }

    /** gₙ = r·gₙ₋₁ + √(1 − r²)·wₙ is the Cholesky factor of the matrix r^|i − j|, applied to a white row. */
    private void correlate(double[] data, int start) {
        double innovation = Math.sqrt(1 - correlation * correlation);
        for (int i = start + 2; i < start + 2 * antennas; i++) {
            data[i] = correlation * data[i - 2] + innovation * data[i];
        }
    }

    /** Adds √κ·exp(j(φ + π·n·sin θ)) to antenna n. */
    private void addLineOfSight(double[] data, int start, RandomGenerator random) {
        double firstPhase = 2 * Math.PI * random.nextDouble();
        double phaseStep = Math.PI * StrictMath.sin(Math.PI * (random.nextDouble() - 0.5));
        double amplitude = Math.sqrt(kFactor);
        for (int antenna = 0; antenna < antennas; antenna++) {
            double phase = firstPhase + antenna * phaseStep;
            data[start + 2 * antenna] += amplitude * StrictMath.cos(phase);
            data[start + 2 * antenna + 1] += amplitude * StrictMath.sin(phase);
        }
    }
}
