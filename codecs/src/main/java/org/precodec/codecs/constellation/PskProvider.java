package org.precodec.codecs.constellation;

import java.util.List;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code psk}. */
public final class PskProvider implements ConstellationProvider {
    static final Parameter<Integer> ORDER = Parameter.integerChoice("order", "The number of points.", 2, 4, 8, 16)
            .withDefault(2);

    @Override
    public String name() {
        return "psk";
    }

    @Override
    public String description() {
        return "Gray-labelled phase-shift keying";
    }

    @Override
    public String details() {
        return """
                M points lie on the unit circle. Point i, counted anticlockwise, has the label i xor (i >> 1) and the \
                phase 2 pi i / M, so BPSK sends 0 as +1. 4-PSK is turned by pi/4: it has the points of 4-QAM, and \
                serves precoders that need a grid too.

                An LLR is ln P(0)/P(1). max-log takes the nearest point with each bit value, which is exact for 2 and \
                4 points. exact sums over all points.""";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ORDER, QamProvider.LLR);
    }

    @Override
    public Constellation create(Settings settings) {
        return new Psk(settings.get(ORDER), settings.get(QamProvider.LLR));
    }
}
