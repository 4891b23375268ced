package org.precodec.api.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.precodec.api.Decoding;
import org.precodec.api.InputException;

class SettingsTest {
    private static final Parameter<Integer> COUNT = Parameter.integer("count", "How many.", 1, 10_000_000);
    private static final Parameter<Double> LEVEL =
            Parameter.real("level_db", "How high.", -50, 0).withDefault(-1.0);
    private static final Parameter<Decoding> DECODING = Parameter.choice("decoding", "Which.", Decoding.class);
    private static final List<Parameter<?>> ALL = List.of(COUNT, LEVEL, DECODING);

    @Test
    void readsValuesAsPeopleTypeThem() {
        Settings settings = Settings.of(ALL, Map.of("Count", "1e6", "level-db", "−2.5", "decoding", "SOFT"));
        assertThat(List.of(settings.get(COUNT), settings.get(LEVEL), settings.get(DECODING)))
                .isEqualTo(List.of(1_000_000, -2.5, Decoding.SOFT));
        assertThat(Settings.of(ALL, Map.of("count", 3)).get(LEVEL)).isEqualTo(-1);
    }

    @Test
    void reportsAllMistakesTogether() {
        InputException refusal = catchThrowableOfType(
                InputException.class, () -> Settings.of(ALL, Map.of("decodnig", "hard", "level_db", Double.NaN)));
        assertThat(refusal.mistakes()).hasSize(3);
        assertThat(refusal)
                .hasMessageContainingAll("did you mean 'decoding'", "not a finite number", "count is missing");
    }
}
