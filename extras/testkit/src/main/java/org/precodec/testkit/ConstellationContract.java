package org.precodec.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.constellation.AmplitudeAxes;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.constellation.ConstellationProvider;
import org.precodec.api.constellation.PhaseRing;

/** The rules for a constellation. Its decisions and LLRs are held against a search of all its points. */
public abstract class ConstellationContract extends ProviderContract<ConstellationProvider> {
    private static final int SAMPLES = 201;
    private static final double TOLERANCE = 1e-9;
    private static final double[] NOISE_VARIANCES = {1e-12, 1e-3, 0.1, 10, 1e100};

    /** Tests a provider with its defaults. */
    protected ConstellationContract(ConstellationProvider provider) {
        this(provider, Map.of());
    }

    /** Tests a provider with settings, given as in a descriptor. */
    protected ConstellationContract(ConstellationProvider provider, Map<String, ?> settings) {
        super(ConstellationProvider.class, provider, settings);
    }

    private Constellation create() {
        return provider.create(settings());
    }

    /** There are 2^m points of unit mean energy, which are always the same. */
    @Test
    public void hasValidPoints() {
        Constellation constellation = create();
        Link link = Link.of(1, 1, SmallCode.uncoded(), constellation, Decoding.HARD);
        assertNotSame(constellation.points(), link.constellation().points(), "points() must return a new array");
        assertArrayEquals(constellation.points(), create().points(), "two instances have different points");
    }

    /** Each point is decided as its own label. */
    @Test
    public void decidesWithoutNoise() {
        Constellation constellation = create();
        assertArrayEquals(
                IntStream.range(0, 1 << constellation.bitsPerSymbol()).toArray(),
                decide(constellation, constellation.points()),
                "the labels decided for the points, with the first bit the most significant");
    }

    /** Any sample is decided as the nearest point. */
    @Test
    public void decidesTheNearestPoint() {
        Constellation constellation = create();
        double[] samples = samples();
        int[] labels = decide(constellation, samples);
        for (int slot = 0; slot < SAMPLES; slot++) {
            double[] distances = squaredDistances(constellation, samples, slot);
            assertEquals(
                    least(distances, label -> true),
                    distances[labels[slot]],
                    TOLERANCE,
                    "the squared distance to the decided point");
        }
    }

    /** An LLR lies within (m − 1)·ln 2 of its max-log value, as the exact one does. */
    @Test
    public void givesTrueLlrs() {
        Constellation constellation = create();
        int bits = constellation.bitsPerSymbol();
        double[] samples = samples();
        for (double variance : NOISE_VARIANCES) {
            double[] llrs = Outputs.llrs(
                    samples, SAMPLES * bits, (input, output) -> constellation.llrs(input, variance, output));
            for (int slot = 0; slot < SAMPLES; slot++) {
                double[] distances = squaredDistances(constellation, samples, slot);
                for (int bit = 0; bit < bits; bit++) {
                    int mask = 1 << (bits - 1 - bit);
                    double gap = least(distances, label -> (label & mask) != 0)
                            - least(distances, label -> (label & mask) == 0);
                    assertEquals(
                            gap / variance,
                            llrs[slot * bits + bit],
                            (bits - 1) * Math.log(2) + 1e-4 * (1 + (1 + Math.abs(gap)) / variance),
                            "ln P(0)/P(1) of bit " + bit + " at a complex noise variance of " + variance);
                }
            }
        }
    }

    /** {@link AmplitudeAxes} and {@link PhaseRing}, where offered, put each label at its point. */
    @Test
    public void hasTrueViews() {
        Constellation constellation = create();
        double[] points = constellation.points();
        constellation.view(AmplitudeAxes.class).ifPresent(axes -> {
            assertEquals(
                    points.length / 2, axes.real().levels() * axes.imaginary().levels(), "AmplitudeAxes' points");
            double[] described = new double[points.length];
            Arrays.setAll(described, i -> {
                AmplitudeAxes.Axis axis = i % 2 == 0 ? axes.real() : axes.imaginary();
                return (axis.level(i / 2) - (axis.levels() - 1) / 2.0) * axes.spacing();
            });
            assertArrayEquals(points, described, TOLERANCE, "AmplitudeAxes describes other points");
        });
        constellation.view(PhaseRing.class).ifPresent(ring -> {
            assertEquals(points.length / 2, ring.sectors(), "PhaseRing's points");
            double[] described = new double[points.length];
            Arrays.setAll(described, i -> Math.cos(ring.phase(ring.sector(i / 2)) - (i % 2) * Math.PI / 2));
            assertArrayEquals(points, described, TOLERANCE, "PhaseRing describes other points");
        });
        assertTrue(
                constellation.views().stream().map(Object::getClass).distinct().count()
                        == constellation.views().size(),
                "views() may hold one view of each class");
    }

    /** Returns samples among the points, and a few far outside. */
    private static double[] samples() {
        double[] samples = Samples.gaussian(2 * SAMPLES, 1, Samples.stream(1));
        for (int i = 0; i < samples.length; i += 21) {
            samples[i] *= 50;
        }
        return samples;
    }

    private static int[] decide(Constellation constellation, double[] samples) {
        int bits = constellation.bitsPerSymbol();
        int[] labels = new int[samples.length / 2];
        byte[] decided = Outputs.bits("decide", samples, labels.length * bits, constellation::decide);
        for (int i = 0; i < decided.length; i++) {
            labels[i / bits] = 2 * labels[i / bits] + decided[i];
        }
        return labels;
    }

    private static double[] squaredDistances(Constellation constellation, double[] samples, int slot) {
        double[] points = constellation.points();
        return IntStream.range(0, points.length / 2)
                .mapToDouble(label -> Math.pow(samples[2 * slot] - points[2 * label], 2)
                        + Math.pow(samples[2 * slot + 1] - points[2 * label + 1], 2))
                .toArray();
    }

    private static double least(double[] distances, IntPredicate labels) {
        return IntStream.range(0, distances.length)
                .filter(labels)
                .mapToDouble(label -> distances[label])
                .min()
                .orElseThrow();
    }
}
