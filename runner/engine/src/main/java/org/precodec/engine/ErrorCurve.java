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
    private record Sample(double snrDb, double marginDb, Estimate rate) {}

    private final List<Sample> samples;

    private ErrorCurve(List<Sample> samples) {
        this.samples = samples;
    }

    /** Returns a curve without points. */
    public static ErrorCurve empty() {
        return new ErrorCurve(List.of());
    }

    /**
     * Collects one curve's points that have frames, over the SNR that was asked for.
     *
     * @param rate {@code Point::ber} or {@code Point::bler}
     * @throws IllegalArgumentException if the points belong to several curves or scenarios
     */
    public static ErrorCurve of(List<Point> points, Function<Point, Estimate> rate) {
        return collect(
                points, Point::snrDb, point -> point.scenario().snrReference().marginDb(), rate);
    }

    /** Collects points as {@link #of} does, over their transmit SNR. */
    public static ErrorCurve overTransmitSnr(List<Point> points, Function<Point, Estimate> rate) {
        return collect(points, Point::txSnrDb, point -> 0, rate);
    }

    /** Collects points as {@link #of} does, over their measured received SNR, whose margin widens the intervals. */
    public static ErrorCurve overReceivedSnr(List<Point> points, Function<Point, Estimate> rate) {
        return collect(points, Point::rxSnrDb, Point::rxSnrMarginDb, rate);
    }

    private static ErrorCurve collect(
            List<Point> points,
            ToDoubleFunction<Point> axis,
            ToDoubleFunction<Point> margin,
            Function<Point, Estimate> rate) {
        ErrorCurve curve = empty();
        for (Point point : points) {
            Point first = points.get(0);
            if (!point.curve().equals(first.curve()) || !point.scenario().equals(first.scenario())) {
                throw new IllegalArgumentException(
                        "these points belong to several curves or scenarios; pass those of one curve in one scenario");
            }
            if (point.frames() > 0) {
                curve = curve.with(axis.applyAsDouble(point), margin.applyAsDouble(point), rate.apply(point));
            }
        }
        return curve;
    }

    /** Returns this curve with one more point, in any order. A point whose SNR is not finite is left out. */
    public ErrorCurve with(double snrDb, Estimate rate) {
        return with(snrDb, 0, rate);
    }

    /**
     * Returns this curve with one more point, whose SNR is itself an estimate.
     *
     * @param marginDb half the width of the SNR's 95% interval, from 0 to infinity
     */
    public ErrorCurve with(double snrDb, double marginDb, Estimate rate) {
        if (!(marginDb >= 0)) {
            throw new IllegalArgumentException("an SNR's margin must be 0 or more, not " + marginDb);
        }
        if (!Double.isFinite(snrDb)) {
            return this;
        }
        List<Sample> more = new ArrayList<>(samples);
        more.add(new Sample(snrDb, marginDb, rate));
        more.sort(Comparator.comparingDouble(Sample::snrDb));
        return new ErrorCurve(more);
    }

    /**
     * Returns the SNR in dB from which on the curve stays at or below a rate. The interval's ends are where the curves
     * through the points' lower and upper ends cross it; an end that lies outside the simulated range is infinite.
     * The larger SNR margin of the two neighbouring points is added to each side in quadrature.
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
        double below = Math.max(0, value - crossing(above, target, Estimate::low));
        double beyond = Math.max(0, crossing(above, target, Estimate::high) - value);
        double margin = Math.max(samples.get(above).marginDb, samples.get(above + 1).marginDb);
        return Optional.of(
                new Estimate(value, value - StrictMath.hypot(below, margin), value + StrictMath.hypot(beyond, margin)));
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
