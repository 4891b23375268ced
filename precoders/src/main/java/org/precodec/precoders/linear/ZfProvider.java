package org.precodec.precoders.linear;

import java.util.List;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code zf}. */
public final class ZfProvider implements PrecoderProvider {
    @Override
    public String name() {
        return "zf";
    }

    @Override
    public String description() {
        return "Zero forcing";
    }

    @Override
    public String details() {
        return """
                    X = βPS,    P = Ĥᴴ(ĤĤᴴ)⁻¹

                It needs at least as many antennas as users. User k is told the gain β(ĤP)ₖₖ, and the variance of
                noise plus interference.
                """;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LinearPrecoder.POWER);
    }

    @Override
    public Precoder create(Settings settings, Link link) {
        return LinearPrecoder.zf(link, settings.get(LinearPrecoder.POWER));
    }
}
