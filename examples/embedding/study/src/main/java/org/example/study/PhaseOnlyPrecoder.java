package org.example.study;

import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Transmission;

/** The matched filter's phases at equal amplitudes, as a network of phase shifters would make them. */
final class PhaseOnlyPrecoder implements Precoder {
    @Override
    public Transmission precode(Frame frame, RandomGenerator random) {
        ComplexMatrix matrix = frame.estimate().matrix().conjugateTranspose();
        double[] entries = matrix.data();
        for (int i = 0; i < entries.length; i += 2) {
            double phase = Math.atan2(entries[i + 1], entries[i]);
            entries[i] = Math.cos(phase);
            entries[i + 1] = Math.sin(phase);
        }
        return Transmission.linear(frame, matrix);
    }
}
