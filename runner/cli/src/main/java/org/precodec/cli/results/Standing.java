package org.precodec.cli.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.precodec.api.text.Numbers;
import org.precodec.engine.ErrorCurve;
import org.precodec.engine.Estimate;

/**
 * How one curve does at one target.
 *
 * @param baseline whether the gains of the others are measured against this curve
 * @param snrDb the SNR that it needs, if its points enclose the target
 * @param gainDb how much less that is than the baseline needs
 * @param obstacle why there is no such SNR, or else empty text
 * @param precoderSeconds the precoder's time for a frame, as a mean over the curve's points
 */
public record Standing(
        String curve,
        boolean baseline,
        Optional<Estimate> snrDb,
        Optional<Estimate> gainDb,
        String obstacle,
        double precoderSeconds) {

    static Standing of(String curve, List<Row> rows, List<Row> baseline, Metric metric, double target) {
        boolean isBaseline = rows.equals(baseline);
        ErrorCurve own = curve(rows, metric);
        Optional<Estimate> snrDb = own.requiredSnrDb(target);
        return new Standing(
                curve,
                isBaseline,
                snrDb,
                isBaseline ? Optional.empty() : own.gainDbOver(curve(baseline, metric), target),
                snrDb.isPresent() ? "" : obstacle(rows, metric, target),
                rows.stream().mapToDouble(Row::precoderSeconds).average().orElse(Double.NaN));
    }

    private static ErrorCurve curve(List<Row> rows, Metric metric) {
        ErrorCurve curve = ErrorCurve.empty();
        for (Row row : rows) {
            curve = curve.with(row.snrDb(), row.rate(metric).estimate());
        }
        return curve;
    }

    private static String obstacle(List<Row> rows, Metric metric, double target) {
        List<Row> rising =
                rows.stream().sorted(Comparator.comparingDouble(Row::snrDb)).toList();
        int below = rising.size();
        while (below > 0 && rising.get(below - 1).rate(metric).value() <= target) {
            below--;
        }
        if (below == rising.size()) {
            return "not reached by " + snr(rising.get(below - 1));
        }
        Row first = rising.get(below);
        if (below == 0 && first.rate(metric).shown() <= target) {
            return "already below at " + snr(first);
        }
        return "no errors at " + snr(first) + " to go by";
    }

    private static String snr(Row row) {
        return Numbers.format(row.snrDb()) + " dB";
    }
}
