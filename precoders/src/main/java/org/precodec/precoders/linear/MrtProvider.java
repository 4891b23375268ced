package org.precodec.precoders.linear;

import java.util.List;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code mrt}. */
public final class MrtProvider implements PrecoderProvider {
    @Override
    public String name() {
        return "mrt";
    }

    @Override
    public String description() {
        return "Maximum ratio transmission";
    }

    @Override
    public String details() {
        return """
                    X = βPS,    P = Ĥᴴ

                It ignores interference, so its error rate has a floor. User k is told the gain β(ĤP)ₖₖ, and the
                variance of noise plus interference.
                """;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LinearPrecoder.POWER);
    }

    @Override
    public Precoder create(Settings settings, Link link) {
        return LinearPrecoder.mrt(settings.get(LinearPrecoder.POWER));
    }
}
