package org.precodec.precoders.symbollevel;

import java.util.Optional;
import org.precodec.api.constellation.AmplitudeAxes;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.constellation.PhaseRing;

/**
 * For each label, where its noiseless received value z may lie: Re(conj(normal)·z) ≥ bound for each of its walls, or
 * = bound where a wall is exact. The scale is that of the constellation's points.
 */
final class Regions {
    /** One constraint. Its normal is a unit complex number. */
    record Wall(double real, double imaginary, double bound, boolean exact) {}

    private static final double TOLERANCE = 1e-7;

    private final Wall[][] walls;
    private final int turns;
    private final int[] turned;

    private Regions(Wall[][] walls, int turns, int[] turned) {
        this.walls = walls;
        this.turns = turns;
        this.turned = turned;
    }

    /** Returns the constructive regions of QAM or PSK, if the constellation offers one of those views. */
    static Optional<Regions> constructive(Constellation constellation) {
        double[] points = constellation.points();
        return constellation
                .view(AmplitudeAxes.class)
                .map(axes -> grid(axes, points))
                .or(() -> constellation.view(PhaseRing.class).map(ring -> wedges(ring, points)));
    }

    /** Inner levels lie exactly on their symbol, and outer levels on or beyond it. */
    private static Regions grid(AmplitudeAxes axes, double[] points) {
        Wall[][] walls = new Wall[points.length / 2][];
        for (int label = 0; label < walls.length; label++) {
            double real = points[2 * label];
            double imaginary = points[2 * label + 1];
            walls[label] = new Wall[] {
                new Wall(Math.signum(real), 0, Math.abs(real), isInner(axes.real(), label)),
                new Wall(0, Math.signum(imaginary), Math.abs(imaginary), isInner(axes.imaginary(), label))
            };
        }
        int turns = axes.real().levels() == axes.imaginary().levels() ? 4 : 2;
        return new Regions(walls, turns, labelsAfterTurn(points, turns));
    }

    private static boolean isInner(AmplitudeAxes.Axis axis, int label) {
        return axis.level(label) > 0 && axis.level(label) < axis.levels() - 1;
    }

    /** The wedge has its tip at the symbol and its walls parallel to the sector's edges. For BPSK they coincide. */
    private static Regions wedges(PhaseRing ring, double[] points) {
        int order = ring.sectors();
        double tilt = Math.PI / 2 - Math.PI / order;
        Wall[][] walls = new Wall[order][Math.min(2, order - 1)];
        for (int label = 0; label < order; label++) {
            for (int side = 0; side < walls[label].length; side++) {
                double angle = ring.phase(ring.sector(label)) + (side == 0 ? tilt : -tilt);
                walls[label][side] = new Wall(Math.cos(angle), Math.sin(angle), Math.cos(tilt), false);
            }
        }
        return new Regions(walls, order, labelsAfterTurn(points, order));
    }

    /** Returns a half-plane for the labels whose first bit is 0, and its mirror image for the others. */
    static Regions halfPlanes(Wall zero, int order) {
        Wall one = new Wall(-zero.real(), -zero.imaginary(), zero.bound(), false);
        Wall[][] walls = new Wall[order][];
        int[] complements = new int[order];
        for (int label = 0; label < order; label++) {
            walls[label] = new Wall[] {label < order / 2 ? zero : one};
            complements[label] = order - 1 - label;
        }
        return new Regions(walls, 2, complements);
    }

    private static int[] labelsAfterTurn(double[] points, int turns) {
        double cosine = Math.cos(2 * Math.PI / turns);
        double sine = Math.sin(2 * Math.PI / turns);
        int[] turned = new int[points.length / 2];
        for (int label = 0; label < turned.length; label++) {
            double real = cosine * points[2 * label] - sine * points[2 * label + 1];
            double imaginary = sine * points[2 * label] + cosine * points[2 * label + 1];
            int other = 0;
            while (Math.abs(points[2 * other] - real) + Math.abs(points[2 * other + 1] - imaginary) > TOLERANCE) {
                other++;
            }
            turned[label] = other;
        }
        return turned;
    }

    /** Returns the number of labels. */
    int order() {
        return walls.length;
    }

    int wallsPerSymbol() {
        return walls[0].length;
    }

    Wall wall(int label, int index) {
        return walls[label][index];
    }

    /** Returns n, where a turn by 2π/n maps every region onto another. */
    int turns() {
        return turns;
    }

    /** Returns the label whose region that turn, anticlockwise, maps a label's region onto. */
    int turned(int label) {
        return turned[label];
    }
}
