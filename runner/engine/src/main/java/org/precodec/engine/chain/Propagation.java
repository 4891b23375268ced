package org.precodec.engine.chain;

import java.util.Arrays;
import org.precodec.api.ComplexMatrix;

/**
 * Computes HX without allocating. It uses h·x = Re h·x + Im h·(jx), so that the inner loop runs over whole arrays at
 * one index, which the JIT compiler turns into vector instructions.
 */
final class Propagation {
    private final double[] sent;
    private final double[] turned;
    private final double[][] received;

    Propagation(int users, int slots) {
        sent = new double[2 * slots];
        turned = new double[2 * slots];
        received = new double[users][2 * slots];
    }

    /** Computes HX and returns ‖HX‖². */
    double apply(ComplexMatrix channel, ComplexMatrix signal) {
        for (double[] row : received) {
            Arrays.fill(row, 0);
        }
        for (int antenna = 0; antenna < signal.rows(); antenna++) {
            System.arraycopy(signal.data(), antenna * sent.length, sent, 0, sent.length);
            turn(sent, turned);
            for (int user = 0; user < received.length; user++) {
                addScaled(channel.real(user, antenna), sent, channel.imaginary(user, antenna), turned, received[user]);
            }
        }
        double energy = 0;
        for (double[] row : received) {
            energy += ComplexMatrix.wrap(1, row.length / 2, row).squaredNorm();
        }
        return energy;
    }

    private static void turn(double[] samples, double[] turned) {
        for (int i = 0; i < samples.length; i += 2) {
            turned[i] = -samples[i + 1];
            turned[i + 1] = samples[i];
        }
    }

    private static void addScaled(double real, double[] sent, double imaginary, double[] turned, double[] sum) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += real * sent[i] + imaginary * turned[i];
        }
    }

    /** Returns a user's noiseless samples, until the next call. */
    double[] received(int user) {
        return received[user];
    }
}
