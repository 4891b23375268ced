package org.precodec.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precodec.engine.Point;
import org.precodec.engine.Scenario;
import org.precodec.engine.Simulation;
import org.precodec.engine.StopRule;
import org.precodec.engine.Study;
import org.precodec.engine.Toys;

/** BPSK on Rayleigh fading, whose errors come a faded frame at a time, over 1000 seeds. */
class CoverageTest {
    @ParameterizedTest
    @CsvSource({"10, 200, 0", "20, 200, 0", "20, 60, 0", "5, 100000, 0.3"})
    void intervalsCoverTheClosedForm(double snrDb, long frames, double precision, TestReporter reporter) {
        StopRule rule = precision > 0 ? StopRule.ofPrecision(precision) : StopRule.ofFrames(frames);
        Scenario.Builder link = Toys.matchedLink(200).snrDb(snrDb).stop(rule.withMaxFrames(frames));
        Study study = Study.of(IntStream.rangeClosed(1, 1000)
                .mapToObj(seed -> link.seed(seed).build())
                .toList());
        List<Point> points = Simulation.of(study).run().points();
        double truth = Toys.rayleighBer(snrDb);
        long covered = points.stream()
                .map(Point::ber)
                .filter(ber -> ber.low() <= truth && truth <= ber.high())
                .count();
        double failing = points.stream().mapToLong(Point::blockErrors).average().orElseThrow();
        reporter.publishEntry("covered", covered + " of 1000, with " + failing + " failing frames on average");
        assertThat(covered).isGreaterThanOrEqualTo(930);
    }
}
