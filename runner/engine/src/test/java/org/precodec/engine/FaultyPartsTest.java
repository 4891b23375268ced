package org.precodec.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Decoding;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;

class FaultyPartsTest {
    private static void assertFails(Scenario.Builder scenario, String... words) {
        assertThatThrownBy(() -> Toys.run(scenario))
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll(words);
    }

    private static Scenario.Builder with(Precoder precoder, Decoding decoding) {
        return Toys.link(4).addCurve(Curve.of(Toys.precoder("mine", precoder)).withDecoding(decoding));
    }

    @Test
    void namesAnErrorWithFrameAndSeedAndKeepsTheCounts() {
        Precoder fragile = (frame, random) -> {
            if (frame.estimate().matrix().real(0, 0) < 0) {
                throw new NoClassDefFoundError("missing/Solver");
            }
            return Toys.matched(frame);
        };
        Simulation simulation = Simulation.of(Study.of(with(fragile, Decoding.HARD)
                .addCurve(Curve.of(Toys.MATCHED))
                .channel(Toys.scalar(Map.of(700L, -1.0, 800L, -1.0)))
                .seed(42)
                .swept("users", "1")
                .build()));
        assertThatThrownBy(simulation.threads(3)::run)
                .hasMessage("curve 'mine' at 10 dB, users = 1: precoder 'mine' failed in frame 700 with seed 42:"
                        + " java.lang.NoClassDefFoundError: missing/Solver")
                .hasCauseInstanceOf(NoClassDefFoundError.class);
        assertThat(simulation.results().points()).map(Point::frames).containsExactly(700L, 1000L);
    }

    @Test
    void ignoresAFailureInAFrameThatTheStopRuleDoesNotNeed() {
        Point point = Toys.first(Toys.matchedLink(100)
                .channel(Toys.scalar(Map.of(16L, Double.NaN)))
                .snrDb(-10)
                .stop(StopRule.ofMinErrors(1)));
        assertThat(point.frames()).isEqualTo(16);
    }

    @Test
    void catchesAPrecoderThatOverspends() {
        Precoder greedy = (frame, random) -> {
            Transmission fair = Toys.matched(frame);
            return Transmission.of(fair.signal().scaled(1.001), fair.receivers());
        };
        assertFails(with(greedy, Decoding.HARD), "precoder 'mine'", "frame 0", "power budget");
    }

    @Test
    void catchesReceiversThatReturnNonsense() {
        assertFails(with(sending(new Idle(1)), Decoding.HARD), "precoder 'mine'", "decision");
        assertFails(with(sending(new Idle(1)), Decoding.SOFT), "precoder 'mine'", "LLR");
        assertFails(with(sending(new Idle(Double.NaN)), Decoding.HARD), "precoder 'mine'", "equalized");
    }

    private static Precoder sending(Receiver receiver) {
        return (frame, random) -> Transmission.of(Toys.matched(frame).signal(), List.of(receiver));
    }

    private record Idle(double sample) implements Receiver {
        @Override
        public void equalize(double[] samples) {
            Arrays.fill(samples, sample);
        }

        @Override
        public void decide(double[] samples, byte[] bits) {}

        @Override
        public void llrs(double[] samples, double[] llrs) {}
    }

    @Test
    void catchesChannelsAndEstimatesOfWrongShapeOrValue() {
        assertFails(Toys.matchedLink(4).channel(Toys.scalar(Map.of(3L, Double.NaN))), "channel 'scalar'", "frame 3");
        assertFails(Toys.matchedLink(4).channel(Toys.scalar(Map.of(3L, 1e7))), "channel 'scalar'", "mean gain");
        assertFails(Toys.matchedLink(4).channel(Toys.scalar(Map.of())).antennas(2), "channel 'scalar'", "1 x 2");
        assertFails(
                Toys.matchedLink(4)
                        .csi(Component.csi(
                                "wide",
                                (link, gain) -> (draw, random) -> ChannelEstimate.exact(ComplexMatrix.zeros(1, 2)))),
                "csi 'wide'",
                "users x antennas");
    }

    @Test
    void catchesCodesThatLeaveBitsUnwritten() {
        assertFails(
                Toys.matchedLink(4).code(Component.code("lazy", () -> new Toys.Repeating(4, 1) {
                    @Override
                    public HardDecoder hardDecoder() {
                        return (received, information) -> System.arraycopy(received, 0, information, 0, 3);
                    }
                })),
                "code 'lazy'",
                "decoded bit");
        assertFails(
                Toys.matchedLink(4).code(Component.code("lazy", () -> new Toys.Repeating(4, 1) {
                    @Override
                    public void encode(byte[] information, byte[] codeWord) {}
                })),
                "code 'lazy'",
                "code word");
    }

    @Test
    void keepsTheTrueChannelFromAPrecoderThatChangesASharedEstimate() {
        Precoder vandal = (frame, random) -> {
            Transmission transmission = Toys.matched(frame);
            frame.estimate().matrix().set(0, 0, 1, 0);
            return transmission;
        };
        Scenario.Builder shared = with(vandal, Decoding.HARD)
                .csi(Component.csi("shared", (link, gain) -> (draw, random) -> ChannelEstimate.of(draw.matrix(), 0)));
        assertThat(Toys.counts(Toys.run(shared))).isEqualTo(Toys.counts(Toys.run(Toys.matchedLink(4))));
    }
}
