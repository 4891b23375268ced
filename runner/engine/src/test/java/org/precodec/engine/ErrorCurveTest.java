package org.precodec.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ErrorCurveTest {
    /** A decade for each 10 dB, known to a factor of 2, which is 3.01 dB. */
    private static ErrorCurve line(double shiftDb, double... snrs) {
        ErrorCurve curve = ErrorCurve.empty();
        for (double snr : snrs) {
            double rate = Math.pow(10, -(snr + shiftDb) / 10);
            curve = curve.with(snr, new Estimate(rate, rate / 2, rate * 2));
        }
        return curve;
    }

    @Test
    void interpolatesTheRateAndItsEnds() {
        Estimate snr = line(0, 40, 10, 25).requiredSnrDb(1e-2).orElseThrow();
        assertThat(snr.value()).isCloseTo(20, within(1e-9));
        assertThat(snr.low()).isCloseTo(16.99, within(1e-3));
        assertThat(snr.high()).isCloseTo(23.01, within(1e-3));
        Estimate gain = line(5, 10, 40).gainDbOver(line(0, 10, 40), 1e-2).orElseThrow();
        assertThat(gain.value()).isCloseTo(5, within(1e-9));
        assertThat(gain.high() - 5).isCloseTo(3.0103 * Math.sqrt(2), within(1e-3));
    }

    @Test
    void addsTheUncertaintyOfAMeasuredSnr() {
        ErrorCurve curve = line(0, 10).with(30, 4, new Estimate(1e-3, 5e-4, 2e-3));
        assertThat(curve.requiredSnrDb(1e-2).orElseThrow().high()).isCloseTo(20 + Math.hypot(3.0103, 4), within(1e-3));
    }

    @Test
    void neverExtrapolates() {
        assertThat(line(0, 10, 19).requiredSnrDb(1e-2)).isEmpty();
        assertThat(line(0, 21, 30).requiredSnrDb(1e-2)).isEmpty();
        assertThat(line(0, 10).with(30, new Estimate(0, 0, 1e-3)).requiredSnrDb(1e-2))
                .isEmpty();
        Estimate open = line(0, 19, 21).gainDbOver(line(0, 10, 30), 1e-2).orElseThrow();
        assertThat(open.low()).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(open.high()).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void takesTheLastCrossingOfACurveThatRisesAgain() {
        ErrorCurve rising = line(0, 10, 25).with(30, new Estimate(0.1, 0.05, 0.2));
        assertThat(rising.requiredSnrDb(1e-2)).isEmpty();
    }

    @Test
    void aLaterPointWithFewFramesDoesNotOpenTheInterval() {
        ErrorCurve curve = line(0, 10, 25).with(40, new Estimate(0, 0, 0.05));
        assertThat(curve.requiredSnrDb(1e-2).orElseThrow().high()).isCloseTo(23.01, within(1e-3));
    }

    @Test
    void coversTheSnrThatTheClosedFormNeeds() {
        List<Point> points = Toys.run(Toys.matchedLink(8).snrDb(10, 12, 14, 16).stop(StopRule.ofFrames(20_000)))
                .points();
        Estimate snr = ErrorCurve.overReceivedSnr(points, Point::ber)
                .requiredSnrDb(Toys.rayleighBer(13))
                .orElseThrow();
        assertThat(13.0).isBetween(snr.low(), snr.high());
        assertThat(snr.high() - snr.low()).isLessThan(0.8);
    }

    @Test
    void refusesThePointsOfSeveralCurvesOrScenarios() {
        Scenario.Builder link = Toys.matchedLink(8).snrDb(10, 12).stop(StopRule.ofFrames(10));
        Scenario one = link.build();
        Scenario otherSeed = link.seed(2).build();
        Scenario twoCurves =
                link.addCurve(one.curves().get(0).withLabel("other")).build();
        for (Study study : List.of(Study.of(one, otherSeed), Study.of(twoCurves))) {
            List<Point> points = Simulation.of(study).results().points();
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> ErrorCurve.overTransmitSnr(points, Point::ber))
                    .withMessageContaining("several curves");
        }
    }
}
