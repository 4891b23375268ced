package org.precodec.cli.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.precodec.engine.Point;
import org.precodec.engine.run.ReceivedPoints;

/**
 * Where one curve's first frames land without noise, on the scale of its constellation. Each list holds real and
 * imaginary parts in turn.
 *
 * @param right the samples that the receiver decides correctly
 * @param wrong the samples in which it gets a code bit wrong even without noise
 */
public record Scatter(String heading, List<Double> constellation, List<Double> right, List<Double> wrong) {
    private static final int WANTED_SAMPLES = 1200;
    private static final int MOST_SAMPLES = 5000;

    /** Precodes enough frames of a point to fill a picture. */
    public static Scatter of(String heading, Point point) {
        ReceivedPoints received = ReceivedPoints.of(point, 1);
        int frames = WANTED_SAMPLES / received.samples().size();
        if (frames > 1) {
            received = ReceivedPoints.of(point, frames);
        }
        List<Double> right = new ArrayList<>();
        List<Double> wrong = new ArrayList<>();
        // An odd stride, so that thinning a long frame does not lock onto a position in the code's pattern.
        int stride = (received.samples().size() / MOST_SAMPLES) | 1;
        for (int i = 0; i < received.samples().size(); i += stride) {
            ReceivedPoints.Sample sample = received.samples().get(i);
            (sample.wrongBits() == 0 ? right : wrong).addAll(List.of(round(sample.real()), round(sample.imaginary())));
        }
        return new Scatter(
                heading,
                Arrays.stream(received.constellation().points()).boxed().toList(),
                right,
                wrong);
    }

    private static double round(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    /** Returns the number of samples. */
    public int size() {
        return (right.size() + wrong.size()) / 2;
    }
}
