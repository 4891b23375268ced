package org.precodec.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precodec.api.Decoding;
import org.precodec.api.InputException;
import org.precodec.api.precoder.PrecoderProvider;

class SimulationTest {
    @Test
    void matchesTheClosedFormOnRayleighFading() {
        Point point = Toys.first(Toys.matchedLink(8).stop(StopRule.ofFrames(100_003)));
        assertThat(point.frames()).isEqualTo(100_003);
        assertThat(point.bits()).isEqualTo(800_024);
        assertThat(point.ber().value()).isCloseTo(Toys.rayleighBer(10), withinPercentage(4));
        assertThat(point.rxSnrDb()).isCloseTo(10, within(0.05));
        // |h|² is exponential, so its deviation equals its mean.
        assertThat(point.rxSnrMarginDb()).isCloseTo(1.96 * 4.343 / Math.sqrt(100_003), withinPercentage(2));
        assertThat(point.stoppedBy()).isEqualTo(StoppedBy.FRAMES);
        assertThat(point.precoderSeconds()).isPositive();
    }

    @Test
    void decodesHardAndSoftWithoutThePaddingAndChargesEbN0ForIt() {
        List<Point> points = Toys.run(Toys.matchedLink(1)
                        .addCurve(Curve.of(Toys.MATCHED).withLabel("soft").withDecoding(Decoding.SOFT))
                        .constellation(Toys.QPSK)
                        .code(Toys.repetition(1, 3))
                        .channel(Toys.scalar(Map.of()))
                        .snrReference(SnrReference.EBN0)
                        .snrDb(0)
                        .noiseDraws(50)
                        .stop(StopRule.ofFrames(2000)))
                .points();
        // One bit takes two slots, so the SNR is 1/2.
        double flip = Toys.gaussianTail(Math.sqrt(0.5));
        assertThat(points.get(0).txSnrDb()).isCloseTo(-3.0103, within(1e-4));
        assertThat(points.get(0).rxSnrDb()).isCloseTo(-3.0103, within(1e-4));
        assertThat(points.get(0).blocks()).isEqualTo(100_000);
        assertThat(points.get(0).ber().value()).isCloseTo(flip * flip * (3 - 2 * flip), withinPercentage(3));
        assertThat(points.get(1).ber().value()).isCloseTo(Toys.gaussianTail(Math.sqrt(1.5)), withinPercentage(3));
    }

    @Test
    void givesEqualCountsOnAnyNumberOfThreadsAndBesideAnyCurve() {
        Scenario.Builder scenario =
                Toys.matchedLink(10).users(2).antennas(3).snrDb(0, 10).stop(StopRule.ofPrecision(0.05));
        Study study = Study.of(scenario.build());
        List<List<Object>> alone = Toys.counts(Simulation.of(study).threads(1).run());
        assertThat(Toys.counts(Simulation.of(study).threads(5).run())).isEqualTo(alone);
        scenario.addCurve(Curve.of(Toys.precoder("twin", (frame, random) -> {
            random.nextLong();
            return Toys.matched(frame);
        })));
        List<List<Object>> both = Toys.counts(Toys.run(scenario));
        assertThat(both.subList(0, 2)).isEqualTo(alone).isEqualTo(both.subList(2, 4));
        assertThat(Toys.counts(Toys.run(scenario.seed(2)))).doesNotContainAnyElementsOf(alone);
    }

    @Test
    void stopsByEachRule() {
        Point precise = Toys.first(Toys.matchedLink(20).stop(StopRule.ofPrecision(0.1)));
        assertThat(precise.stoppedBy()).isEqualTo(StoppedBy.PRECISION);
        assertThat((precise.ber().high() - precise.ber().low())
                        / 2
                        / precise.ber().value())
                .isBetween(0.09, 0.1);

        Point errors = Toys.first(Toys.matchedLink(20).stop(StopRule.ofMinErrors(500)));
        assertThat(errors.stoppedBy()).isEqualTo(StoppedBy.MIN_ERRORS);
        assertThat(errors.blockErrors()).isBetween(500L, 580L);

        Point both =
                Toys.first(Toys.matchedLink(20).stop(StopRule.ofPrecision(0.5).withMinErrors(500)));
        assertThat(both.frames()).isEqualTo(errors.frames());

        StopRule endless = StopRule.ofPrecision(0.1).withMaxFrames(1_000_000_000_000L);
        Point clean = Toys.first(Toys.matchedLink(20).snrDb(200).stop(endless.withMaxFrames(777)));
        assertThat(clean.stoppedBy()).isEqualTo(StoppedBy.MAX_FRAMES);
        assertThat(clean.frames()).isEqualTo(777);
        assertThat(clean.ber().high()).isCloseTo(1 - Math.pow(0.025, 1.0 / 777), within(1e-7));

        Point late = Toys.first(Toys.matchedLink(20).snrDb(200).stop(endless.withMaxSeconds(0.02)));
        assertThat(late.stoppedBy()).isEqualTo(StoppedBy.MAX_SECONDS);
        assertThat(late.frames()).isPositive();
    }

    @Test
    void simulatesAPointThatScenariosShareOnceAndReusesProducts() {
        AtomicInteger built = new AtomicInteger();
        AtomicInteger frames = new AtomicInteger();
        Component<PrecoderProvider> counted = Component.precoder("counted", link -> {
            built.incrementAndGet();
            return (frame, random) -> {
                frames.incrementAndGet();
                return Toys.matched(frame);
            };
        });
        Scenario.Builder scenario = Toys.link(4).addCurve(Curve.of(counted)).snrDb(0, 5);
        Study study = Study.of(IntStream.range(0, 3)
                .mapToObj(value -> scenario.swept("unrelated", "" + value).build())
                .toList());
        Results results = Simulation.of(study).threads(1).run();
        assertThat(results.points()).hasSize(6).allMatch(point -> point.frames() == 1000);
        assertThat(results.points().get(4).scenario().swept()).containsEntry("unrelated", "2");
        assertThat(frames).hasValue(2000);
        assertThat(built).as("once to validate, once for the thread").hasValue(2);
    }

    @Test
    void givesEveryPointFramesEarlyAndCanBeCancelled() {
        Simulation simulation = Simulation.of(Study.of(Toys.matchedLink(4)
                .snrDb(0, 1, 2, 3, 4, 5, 6, 7)
                .stop(StopRule.ofFrames(1_000_000_000_000L))
                .build()));
        Results results = simulation
                .threads(1)
                .listener(latest -> {
                    if (latest.points().stream().allMatch(point -> point.frames() > 0)) {
                        simulation.cancel();
                    }
                })
                .run();
        assertThat(results.finished()).isFalse();
        assertThat(results.secondsLeft().orElseThrow()).isGreaterThan(1000);
        assertThatThrownBy(simulation::run).hasMessageContaining("runs once");
    }

    @Test
    void returnsWhenItsThreadIsInterrupted() {
        Simulation simulation = Simulation.of(Study.of(
                Toys.matchedLink(4).stop(StopRule.ofFrames(1_000_000_000_000L)).build()));
        Thread.currentThread().interrupt();
        Results results = simulation.run();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(results.finished()).isFalse();
    }

    @Test
    void refusesAllOfAScenariosMistakesTogether() {
        assertThatThrownBy(() -> Toys.matchedLink(4)
                        .addCurve(Curve.of(Toys.MATCHED))
                        .users(0)
                        .snrDb(Double.NaN)
                        .build())
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.mistakes())
                                .map(mistake -> mistake.key().orElseThrow())
                                .containsExactly("users", "snr_db", "precoders"));
        assertThatThrownBy(() -> StopRule.ofPrecision(Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> StopRule.ofFrames(0)).hasMessageContaining("frames: 0");
    }
}
