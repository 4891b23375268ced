package org.precodec.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.precodec.api.InputException;
import org.precodec.engine.Component;
import org.precodec.engine.Curve;
import org.precodec.engine.Scenario;
import org.precodec.engine.StopRule;
import org.precodec.engine.Study;
import org.precodec.engine.Toys;
import org.precodec.engine.chain.Part;

class ValidationTest {
    @Test
    void placesEachMistakeOnce() {
        Scenario.Builder scenario = Toys.matchedLink(4)
                .csi(Component.csi("broken", (link, gain) -> {
                    throw new NoSuchMethodError("old");
                }))
                .addCurve(Curve.of(Component.precoder("picky", link -> {
                    if (link.users() > 1) {
                        throw InputException.inSetting("order", "too many users");
                    }
                    return (frame, random) -> Toys.matched(frame);
                })));
        Study study = Study.of(
                scenario.build(), scenario.users(2).build(), scenario.users(3).build());
        assertThat(Validation.of(study).mistakes())
                .map(mistake -> tuple(
                        mistake.scenario(),
                        mistake.part(),
                        mistake.curve(),
                        mistake.cause().getMessage()))
                .containsExactly(
                        tuple(0, Part.CSI, -1, "csi 'broken' could not be built: java.lang.NoSuchMethodError: old"),
                        tuple(1, Part.PRECODER, 1, "too many users"));
    }

    @Test
    void refusesAHugeFrameBeforeAllocatingIt() {
        Study study = Study.of(Toys.matchedLink(1_000_000).antennas(4096).build());
        assertThat(Validation.of(study).mistakes().get(0).cause()).hasMessageContaining("shorter code");
    }

    @Test
    void saysWhenDrawsAreReused() {
        Scenario.Builder scenario = Toys.matchedLink(4)
                .channel(Component.channel("file", link -> new Toys.Rayleigh(1, 1) {
                    @Override
                    public OptionalLong distinctDraws() {
                        return OptionalLong.of(20);
                    }

                    @Override
                    public List<String> notes() {
                        return List.of("read as frame, user, antenna");
                    }
                }));
        assertThat(Validation.of(Study.of(scenario.build())).notes())
                .hasSize(2)
                .last()
                .asString()
                .contains("20 draws", "interval");
        assertThat(Validation.of(Study.of(scenario.stop(StopRule.ofFrames(20)).build()))
                        .notes())
                .containsExactly("read as frame, user, antenna");
    }
}
