package org.precodec.channels.files.replay;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelDraw;
import org.precodec.channels.files.Axis;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.Variable;

/** Replays stored draws. Neighbours in a file are often alike, so frames step through it by the golden ratio. */
final class RecordedChannel implements Channel {
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private final double[] values;
    private final int draws;
    private final int users;
    private final int antennas;
    private final int drawStride;
    private final int userStride;
    private final int antennaStride;
    private final long step;
    private final double meanGain;
    private final List<String> notes;

    /** Reads the values in the first of the layouts that fit. */
    RecordedChannel(Path path, List<Layout> layouts, double[] values) {
        Layout layout = layouts.get(0);
        this.values = values;
        draws = Math.toIntExact(layout.size(Axis.FRAME));
        users = Math.toIntExact(layout.size(Axis.USER));
        antennas = Math.toIntExact(layout.size(Axis.ANTENNA));
        drawStride = layout.stride(Axis.FRAME);
        userStride = layout.stride(Axis.USER);
        antennaStride = layout.stride(Axis.ANTENNA);
        step = coprimeStep(draws);
        // Summed by draw, user and antenna, so that every format of the same numbers gives the same bits.
        double sum = 0;
        int silentRows = 0;
        for (int draw = 0; draw < draws; draw++) {
            for (int user = 0; user < users; user++) {
                double gain = gain(draw, user);
                sum += gain;
                silentRows += gain == 0 ? 1 : 0;
            }
        }
        meanGain = sum / draws / users;
        notes = describe(layouts, draws, silentRows).stream()
                .map(note -> path.getFileName() + ": " + note)
                .toList();
    }

    private static long coprimeStep(int draws) {
        long step = Math.round(GOLDEN_SECTION * draws);
        while (!BigInteger.valueOf(step).gcd(BigInteger.valueOf(draws)).equals(BigInteger.ONE)) {
            step++;
        }
        return step;
    }

    private static List<String> describe(List<Layout> layouts, int draws, int silentRows) {
        Variable variable = layouts.get(0).variable();
        List<String> notes = new ArrayList<>();
        notes.add(variable.describe() + " is read with axes "
                + Layout.describe(layouts.get(0).axes()) + " as "
                + (draws == 1
                        ? "one draw"
                        : draws + " draws, which frames take in an order spread over the whole file"));
        if (layouts.size() > 1) {
            notes.add("sizes tie, so the order of the axes follows "
                    + (variable.convention() == Convention.MATLAB ? "MATLAB" : "NumPy") + "'s habit as far as it fits;"
                    + " if it is another, such as "
                    + Layout.describe(layouts.get(1).axes()) + ", set axes");
        }
        if (!variable.complex()) {
            notes.add("the values are real, so every imaginary part is taken as 0");
        }
        if (silentRows > 0) {
            notes.add(silentRows + " times a user's row is all zeros; no precoder reaches that user, so error rates"
                    + " have a floor");
        }
        return notes;
    }

    private int index(int draw, int user, int antenna) {
        return 2 * (draw * drawStride + user * userStride + antenna * antennaStride);
    }

    /** A file does not tell path loss from fading, so a row's own mean power stands for its large-scale gain. */
    private double gain(int draw, int user) {
        double sum = 0;
        for (int antenna = 0; antenna < antennas; antenna++) {
            int index = index(draw, user, antenna);
            sum += values[index] * values[index] + values[index + 1] * values[index + 1];
        }
        return sum / antennas;
    }

    @Override
    public ChannelDraw draw(long frame, RandomGenerator random) {
        int draw = (int) (Math.floorMod(frame, draws) * step % draws);
        ComplexMatrix matrix = ComplexMatrix.zeros(users, antennas);
        double[] gains = new double[users];
        for (int user = 0; user < users; user++) {
            gains[user] = gain(draw, user);
            for (int antenna = 0; antenna < antennas; antenna++) {
                int index = index(draw, user, antenna);
                matrix.set(user, antenna, values[index], values[index + 1]);
            }
        }
        return ChannelDraw.of(matrix, gains);
    }

    @Override
    public double meanGain() {
        return meanGain;
    }

    @Override
    public OptionalLong distinctDraws() {
        return OptionalLong.of(draws);
    }

    @Override
    public List<String> notes() {
        return notes;
    }
}
