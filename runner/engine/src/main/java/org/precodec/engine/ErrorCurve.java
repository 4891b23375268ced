package org.precodec.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * An error rate against an SNR in dB, from which to read the SNR for a target rate and the gain over another curve. It
 * is immutable. Between neighbouring points the logarithm of the rate is taken as linear; nothing is extrapolated.
 */
public final class ErrorCurve {
    private record Sample(double snrDb, Estimate rate) {}

    private final List<Sample> samples;

    private ErrorCurve(List<Sample> samples) {
        this.samples = samples;
    }

    /** Returns a curve without points. */
    public static ErrorCurve empty() {
        return new ErrorCurve(List.of());
    }

    /**
     * Collects the points of one curve that have frames.
     *
     * @param axis {@code Point::snrDb}, {@code Point::txSnrDb} or {@code Point::rxSnrDb}
     * @param rate {@code Point::ber} or {@code Point::bler}
     */
    public static ErrorCurve of(List<Point> points, ToDoubleFunction<Point> axis, Function<Point, Estimate> rate) {
        ErrorCurve curve = empty();
        for (Point point : points) {
            if (point.frames() > 0) {
                curve = curve.with(axis.applyAsDouble(point), rate.apply(point));
            }
        }
        return curve;
    }

    /** Returns this curve with one more point, in any order. A point whose SNR is not finite is left out. */
    public ErrorCurve with(double snrDb, Estimate rate) {
        if (!Double.isFinite(snrDb)) {
            return this;
        }
        List<Sample> more = new ArrayList<>(samples);
        more.add(new Sample(snrDb, rate));
        more.sort(Comparator.comparingDouble(Sample::snrDb));
        return new ErrorCurve(more);
    }

    /**
     * Returns the SNR in dB from which on the curve stays at or below a rate. The interval's ends are where the curves
     * through the points' lower and upper ends cross it; an end that lies outside the simulated range is infinite.
     *
     * @return nothing unless the target lies between two neighbouring points that both have errors
     */
    public Optional<Estimate> requiredSnrDb(double target) {
        if (!(target > 0 && target < 1)) {
            throw new IllegalArgumentException("a target rate must lie between 0 and 1, not " + target);
        }
        int above = samples.size() - 1;
        while (above >= 0 && samples.get(above).rate.value() <= target) {
            above--;
        }
        if (above < 0
                || above == samples.size() - 1
                || samples.get(above + 1).rate.value() == 0) {
            return Optional.empty();
        }
        double value = crossing(above, target, Estimate::value);
        return Optional.of(new Estimate(
                value,
                Math.min(value, crossing(above, target, Estimate::low)),
                Math.max(value, crossing(above, target, Estimate::high))));
    }

    /**
     * Returns how many dB less than a baseline this curve needs for a rate. The two intervals are combined as if they
     * were independent, which errs on the wide side when both curves faced the same frames.
     *
     * @return nothing unless both curves have a {@linkplain #requiredSnrDb required SNR}
     */
    public Optional<Estimate> gainDbOver(ErrorCurve baseline, double target) {
        return requiredSnrDb(target)
                .flatMap(own -> baseline.requiredSnrDb(target).map(other -> difference(other, own)));
    }

    private static Estimate difference(Estimate first, Estimate second) {
        double value = first.value() - second.value();
        return new Estimate(
                value,
                value - StrictMath.hypot(first.value() - first.low(), second.high() - second.value()),
                value + StrictMath.hypot(first.high() - first.value(), second.value() - second.low()));
    }

    /** Returns where one end of the intervals falls through the target, nearest to the segment after a point. */
    private double crossing(int start, double target, ToDoubleFunction<Estimate> end) {
        int above = start;
        while (above >= 0 && end.applyAsDouble(samples.get(above).rate) <= target) {
            above--;
        }
        while (above + 1 < samples.size() && end.applyAsDouble(samples.get(above + 1).rate) > target) {
            above++;
        }
        if (above < 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (above == samples.size() - 1) {
            return Double.POSITIVE_INFINITY;
        }
        Sample left = samples.get(above);
        Sample right = samples.get(above + 1);
        double leftRate = end.applyAsDouble(left.rate);
        double share = StrictMath.log(leftRate / target) / StrictMath.log(leftRate / end.applyAsDouble(right.rate));
        return left.snrDb + share * (right.snrDb - left.snrDb);
    }
}
