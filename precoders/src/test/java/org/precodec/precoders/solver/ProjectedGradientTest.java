package org.precodec.precoders.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;
import org.precodec.api.precoder.Frame;
import org.precodec.codecs.Codes;
import org.precodec.precoders.CcpOptions;
import org.precodec.precoders.CcpSolver;
import org.precodec.precoders.Precoders;
import org.precodec.precoders.Trials;

/** Holds the solver against Algorithm 1 written out on the antennas' signal, with numerical gradients. */
class ProjectedGradientTest {
    private static final int USERS = 3;
    private static final int ANTENNAS = 4;
    private static final int SLOTS = 4;

    @Test
    void takesThePrintedSteps() {
        Random random = new Random(7);
        Link link = Trials.link(USERS, ANTENNAS, Codes.hamming(7), "qam4");
        CcpOptions options = CcpOptions.defaults()
                .withSolver(CcpSolver.PROJECTED_GRADIENT)
                .withSteps(1, 0.1, 0.6)
                .withIterations(40, 3);
        for (int trial = 0; trial < 10; trial++) {
            ComplexMatrix drawn = Trials.rayleigh(USERS, ANTENNAS, random);
            ComplexMatrix channel = drawn.scaled(Math.sqrt(USERS * ANTENNAS / drawn.squaredNorm()));
            Frame frame = Trials.frame(link, channel, 3, random);
            // SLP leaves all users equally well off, and rounding would decide which of them the first step helps.
            double[] start = Precoders.slp(link).precode(frame, random).signal().data();
            double[] actual =
                    Precoders.ccp(link, options).precode(frame, random).signal().data();
            double nearest = Double.POSITIVE_INFINITY;
            for (int first = 0; first < USERS; first++) {
                double[] expected = printed(frame, start, first);
                Arrays.setAll(expected, i -> Math.abs(expected[i] - actual[i]));
                nearest = Math.min(nearest, Arrays.stream(expected).max().orElseThrow());
            }
            assertThat(nearest).isCloseTo(0, within(1e-5));
            assertThat(actual).isNotEqualTo(start);
        }
    }

    private static double[] printed(Frame frame, double[] start, int firstUser) {
        double[] x = start.clone();
        double[] best = x;
        double bestSuccess = 0;
        double alpha = 1;
        int kappa = 0;
        for (int ell = 0; ell <= 40; ell++) {
            int worst = firstUser;
            for (int user = 0; user < USERS; user++) {
                worst = success(frame, x, user) < success(frame, x, worst) - 1e-9 ? user : worst;
            }
            if (success(frame, x, worst) > bestSuccess) {
                best = x;
                bestSuccess = success(frame, x, worst);
                kappa = 0;
            } else if (++kappa == 3) {
                alpha *= 0.6;
                if (alpha <= 0.1) {
                    break;
                }
                kappa = 0;
                x = best;
            }
            double[] next = x.clone();
            for (int i = 0; i < x.length; i++) {
                double[] moved = x.clone();
                moved[i] += 1e-5;
                double above = success(frame, moved, worst);
                moved[i] -= 2e-5;
                next[i] += alpha * (above - success(frame, moved, worst)) / 2e-5;
            }
            ComplexMatrix signal = ComplexMatrix.wrap(ANTENNAS, SLOTS, next);
            x = signal.scaled(Math.min(1, Math.sqrt(SLOTS / signal.squaredNorm())))
                    .data();
        }
        return best.clone();
    }

    /** P[no wrong bit] + P[one wrong bit]. */
    private static double success(Frame frame, double[] x, int user) {
        double[] z = frame.estimate()
                .matrix()
                .times(ComplexMatrix.wrap(ANTENNAS, SLOTS, x))
                .row(user);
        double none = 1;
        double odds = 0;
        for (int bit = 0; bit < 7; bit++) {
            int sign = (2 * frame.codeBit(user, bit) - 1) * (bit % 2 == 0 ? 1 : -1);
            double right = Trials.phi(Math.sqrt(2 / frame.noiseVariance()) * sign * z[bit]);
            none *= right;
            odds += (1 - right) / right;
        }
        return none * (1 + odds);
    }
}
