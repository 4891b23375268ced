package org.example.plugin;

import java.util.Arrays;
import java.util.List;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.precoder.Transmission;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** P ← 2P − PHP tends to the pseudo-inverse, the strong directions first, so stopping early regularises it. */
public final class SchulzProvider implements PrecoderProvider {
    private static final Parameter<Integer> STEPS = Parameter.integer(
                    "steps", "0 is the matched filter, and many are zero forcing.", 0, 40)
            .withDefault(6);

    @Override
    public String name() {
        return "schulz";
    }

    @Override
    public String description() {
        return "A few steps of Schulz's iteration towards zero forcing";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(STEPS);
    }

    @Override
    public Precoder create(Settings settings, Link link) {
        int steps = settings.get(STEPS);
        return (frame, random) -> {
            ComplexMatrix channel = frame.estimate().matrix();
            double gain = channel.squaredNorm();
            ComplexMatrix matrix = channel.conjugateTranspose().scaled(gain > 0 ? 1 / gain : 0);
            for (int step = 0; step < steps; step++) {
                double[] product = matrix.times(channel.times(matrix)).data();
                Arrays.setAll(matrix.data(), i -> 2 * matrix.data()[i] - product[i]);
            }
            return Transmission.linear(frame, matrix);
        };
    }
}
