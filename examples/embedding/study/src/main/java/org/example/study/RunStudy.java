package org.example.study;

import java.util.Locale;
import org.precodec.channels.Channels;
import org.precodec.codecs.Codes;
import org.precodec.codecs.Constellations;
import org.precodec.engine.Component;
import org.precodec.engine.Curve;
import org.precodec.engine.Point;
import org.precodec.engine.Results;
import org.precodec.engine.Scenario;
import org.precodec.engine.Simulation;
import org.precodec.engine.StopRule;
import org.precodec.engine.StoppedBy;
import org.precodec.engine.Study;
import org.precodec.precoders.PowerRule;
import org.precodec.precoders.Precoders;

/** Compares a precoder of its own with zero forcing, and cancels the run when only a hopeless point is left. */
public final class RunStudy {
    private RunStudy() {}

    /** Prints the progress, and then a line for each point. */
    public static void main(String[] arguments) {
        Scenario scenario = Scenario.builder()
                .users(2)
                .antennas(4)
                .constellation(Component.constellation("4-QAM", () -> Constellations.qam(4)))
                .code(Component.code("Hamming", () -> Codes.hamming(7)))
                .channel(Component.channel("Rayleigh", link -> Channels.rayleigh(link.users(), link.antennas())
                        .build()))
                .addCurve(Curve.of(Component.precoder("phase only", link -> new PhaseOnlyPrecoder())))
                .addCurve(Curve.of(Component.precoder("ZF", link -> Precoders.zf(link, PowerRule.FRAME))))
                // At 40 dB zero forcing makes so few errors that this precision would take days.
                .snrDb(0, 5, 40)
                .stop(StopRule.ofPrecision(0.1).withMaxFrames(1_000_000_000_000L))
                .build();

        Simulation simulation = Simulation.of(Study.of(scenario));
        simulation.listener(latest -> {
            long left = latest.points().stream()
                    .filter(point -> point.stoppedBy() == StoppedBy.UNFINISHED)
                    .count();
            System.out.println("points left: " + left);
            if (left == 1) {
                simulation.cancel();
            }
        });
        Results results = simulation.run();

        System.out.println(results.finished() ? "finished" : "cancelled");
        for (Point point : results.points()) {
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %2.0f dB  BER %.2e in [%.2e, %.2e]  %7d frames  %s%n",
                    point.curve().label(),
                    point.snrDb(),
                    point.ber().value(),
                    point.ber().low(),
                    point.ber().high(),
                    point.frames(),
                    point.stoppedBy());
        }
    }
}
