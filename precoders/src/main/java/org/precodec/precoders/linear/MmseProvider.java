package org.precodec.precoders.linear;

import java.util.List;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code mmse}. */
public final class MmseProvider implements PrecoderProvider {
    @Override
    public String name() {
        return "mmse";
    }

    @Override
    public String description() {
        return "Regularised zero forcing";
    }

    @Override
    public String details() {
        return """
                    X = βPS,    P = Ĥᴴ(ĤĤᴴ + Kσ²/ρ·I)⁻¹

                It serves any number of users, and takes the estimate for the true channel. User k is told the gain
                β(ĤP)ₖₖ, and the variance of noise plus interference.
                """;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LinearPrecoder.POWER);
    }

    @Override
    public Precoder create(Settings settings, Link link) {
        return LinearPrecoder.mmse(settings.get(LinearPrecoder.POWER));
    }
}
