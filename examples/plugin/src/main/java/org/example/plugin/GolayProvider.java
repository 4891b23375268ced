package org.example.plugin;

import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.provider.Settings;

/** Provides {@code golay}. */
public final class GolayProvider implements CodeProvider {
    @Override
    public String name() {
        return "golay";
    }

    @Override
    public String description() {
        return "The (23, 12) Golay code, which corrects three errors";
    }

    @Override
    public Code create(Settings settings) {
        return new GolayCode();
    }
}
