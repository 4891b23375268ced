package org.precodec.api.constellation;

import java.util.Arrays;
import java.util.Optional;
import org.precodec.api.View;

/**
 * The geometry of QAM: an evenly spaced grid around the origin, in which some bits of a label choose the real level and
 * the others the imaginary level.
 *
 * <p>Level l of an axis with L levels lies at (l − (L − 1)/2)·spacing, so the decision thresholds lie at the multiples
 * of the spacing.
 */
public final class AmplitudeAxes implements View {
    private static final double TOLERANCE = 1e-9;

    private final double spacing;
    private final Axis real;
    private final Axis imaginary;

    private AmplitudeAxes(double spacing, Axis real, Axis imaginary) {
        this.spacing = spacing;
        this.real = real;
        this.imaginary = imaginary;
    }

    /**
     * Reads the view off points, if they form such a grid with at least two levels on each axis.
     *
     * @param points as {@link Constellation#points()} gives them
     */
    public static Optional<AmplitudeAxes> of(double[] points) {
        double spacing = 2 * Arrays.stream(points).map(Math::abs).min().orElse(0);
        if (!(spacing > TOLERANCE)) {
            return Optional.empty();
        }
        return axis(points, 0, spacing)
                .flatMap(real -> axis(points, 1, spacing)
                        .filter(imaginary -> (real.mask & imaginary.mask) == 0
                                && 2 * real.levels() * imaginary.levels() == points.length)
                        .map(imaginary -> new AmplitudeAxes(spacing, real, imaginary)));
    }

    private static Optional<Axis> axis(double[] points, int part, double spacing) {
        int order = points.length / 2;
        int mask = 0;
        for (int bit = 1; bit < order; bit *= 2) {
            if (Math.abs(points[2 * bit + part] - points[part]) > TOLERANCE) {
                mask |= bit;
            }
        }
        int[] labels = new int[1 << Integer.bitCount(mask)];
        Arrays.fill(labels, -1);
        int[] levels = new int[order];
        for (int label = 0; label < order; label++) {
            double place = points[2 * label + part] / spacing + (labels.length - 1) / 2.0;
            int level = (int) Math.rint(place);
            if (!(Math.abs(place - level) < TOLERANCE)
                    || level < 0
                    || level >= labels.length
                    || (labels[level] >= 0 && labels[level] != (label & mask))) {
                return Optional.empty();
            }
            labels[level] = label & mask;
            levels[label] = level;
        }
        return Optional.of(new Axis(mask, labels, levels));
    }

    /** Returns the distance between neighbouring levels, on the scale of the points. */
    public double spacing() {
        return spacing;
    }

    /** Returns the real axis. */
    public Axis real() {
        return real;
    }

    /** Returns the imaginary axis. */
    public Axis imaginary() {
        return imaginary;
    }

    /** One axis of the grid. Its levels count from 0, the most negative. */
    public static final class Axis {
        private final int mask;
        private final int[] labels;
        private final int[] levels;

        private Axis(int mask, int[] labels, int[] levels) {
            this.mask = mask;
            this.labels = labels;
            this.levels = levels;
        }

        /** Returns the number of levels, a power of two. */
        public int levels() {
            return labels.length;
        }

        /** Returns the bits of a label that this axis carries. */
        public int mask() {
            return mask;
        }

        /** Returns a level's part of a label: the bits under {@link #mask()} in their places, and the others 0. */
        public int label(int level) {
            return labels[level];
        }

        /** Returns the level on this axis of the point with a label. */
        public int level(int label) {
            return levels[label];
        }
    }
}
