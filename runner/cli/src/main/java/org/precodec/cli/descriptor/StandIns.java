package org.precodec.cli.descriptor;

import org.precodec.api.InputException;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.channel.CsiProvider;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.engine.Component;

/** Parts in the place of those with a mistake. They refuse to be built, in a way that is not reported a second time. */
final class StandIns {
    private static final String NAME = "a part with a mistake";

    static final Component<ConstellationProvider> CONSTELLATION = Component.constellation(NAME, StandIns::refuse);
    static final Component<CodeProvider> CODE = Component.code(NAME, StandIns::refuse);
    static final Component<ChannelProvider> CHANNEL = Component.channel(NAME, link -> refuse());
    static final Component<CsiProvider> CSI = Component.csi(NAME, (link, meanGain) -> refuse());
    static final Component<PrecoderProvider> PRECODER = Component.precoder(NAME, link -> refuse());

    private StandIns() {}

    @SuppressWarnings("TypeParameterUnusedInFormals") // It never returns.
    private static <T> T refuse() {
        throw new InputException(NAME);
    }

    static boolean caused(InputException refusal) {
        return refusal.getMessage().contains(NAME);
    }
}
