package org.precodec.codecs.repetition;

import java.util.List;
import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** Provides {@code uncoded}. */
public final class UncodedProvider implements CodeProvider {
    static final Parameter<Integer> LENGTH = Parameter.integer(
                    "n", "The bits that each user gets in a frame.", 1, RepetitionCode.MAX_LENGTH)
            .withDefault(120);

    @Override
    public String name() {
        return "uncoded";
    }

    @Override
    public String description() {
        return "No code: the bits are sent as they are";
    }

    @Override
    public String details() {
        return """
                A block is n bits, and any wrong bit is a block error. Soft decoding takes the sign of each LLR. \
                Code-aware precoders see a code that corrects 0 errors.""";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LENGTH);
    }

    @Override
    public Code create(Settings settings) {
        return RepetitionCode.uncoded(settings.get(LENGTH));
    }
}
