package org.precodec.channels.files.replay;

import static org.precodec.channels.files.Axis.ANTENNA;
import static org.precodec.channels.files.Axis.FRAME;
import static org.precodec.channels.files.Axis.USER;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.precodec.api.text.Names;
import org.precodec.channels.files.Axis;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.Variable;

/**
 * One way to read an array as draws of a channel. Dimensions of size 1 play no part, wherever they stand.
 *
 * @param dimensions the dimensions that are longer than 1
 * @param axes what each of those counts
 */
record Layout(Variable variable, List<Integer> dimensions, List<Axis> axes) {
    private static final List<Axis> NUMPY_HABIT = List.of(FRAME, USER, ANTENNA);
    private static final List<Axis> MATLAB_HABIT = List.of(USER, ANTENNA, FRAME);
    private static final List<List<Axis>> ORDERS = List.of(
            NUMPY_HABIT,
            MATLAB_HABIT,
            List.of(USER, FRAME, ANTENNA),
            List.of(FRAME, ANTENNA, USER),
            List.of(ANTENNA, USER, FRAME),
            List.of(ANTENNA, FRAME, USER));

    /** Returns the readings that fit: first the format's habit, then those that put users before antennas. */
    static List<Layout> fitting(Variable variable, List<Axis> given, int users, int antennas) {
        if (!given.isEmpty() || variable.convention() == Convention.NAMED) {
            List<Axis> order = given.isEmpty() ? NUMPY_HABIT : given;
            return inOrder(variable, order, users, antennas).filter(layout -> layout.keepsPlaces(order)).stream()
                    .toList();
        }
        List<Axis> habit = variable.convention() == Convention.MATLAB ? MATLAB_HABIT : NUMPY_HABIT;
        return Stream.concat(Stream.of(habit), ORDERS.stream())
                .flatMap(order -> inOrder(variable, order, users, antennas).stream())
                .distinct()
                .toList();
    }

    private static Optional<Layout> inOrder(Variable variable, List<Axis> order, int users, int antennas) {
        List<Integer> dimensions = IntStream.range(0, variable.shape().size())
                .filter(dimension -> variable.shape().get(dimension) != 1)
                .boxed()
                .toList();
        boolean severalFrames = dimensions.size() > (users > 1 ? 1 : 0) + (antennas > 1 ? 1 : 0);
        List<Axis> axes = order.stream()
                .filter(axis -> axis == FRAME ? severalFrames : (axis == USER ? users : antennas) > 1)
                .toList();
        return Optional.of(new Layout(variable, dimensions, axes))
                .filter(layout -> axes.size() == dimensions.size()
                        && layout.size(USER) == users
                        && layout.size(ANTENNA) == antennas
                        && layout.size(FRAME) > 0);
    }

    /** Where every dimension was named, even one of size 1 keeps its name. */
    private boolean keepsPlaces(List<Axis> order) {
        return order.size() != variable.shape().size()
                || dimensions.stream().map(order::get).toList().equals(axes);
    }

    long size(Axis axis) {
        return axes.contains(axis) ? variable.shape().get(dimensions.get(axes.indexOf(axis))) : 1;
    }

    /** Returns the step along an axis, in entries. The array must be within the limits. */
    int stride(Axis axis) {
        return axes.contains(axis) ? Math.toIntExact(variable.stride(dimensions.get(axes.indexOf(axis)))) : 0;
    }

    /** Writes axes as a descriptor does. */
    static String describe(List<Axis> axes) {
        return axes.stream().map(Names::of).collect(Collectors.joining(", ", "[", "]"));
    }
}
