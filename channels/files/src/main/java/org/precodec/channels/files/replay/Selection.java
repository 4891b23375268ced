package org.precodec.channels.files.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;
import org.precodec.channels.files.Axis;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Convention;
import org.precodec.channels.files.array.Variable;

/**
 * What the user said about a file, and the choice of a variable from it.
 *
 * @param name the variable, or empty to take the one that fits
 * @param axes its axes, or empty to work them out
 */
record Selection(Path path, String name, List<Axis> axes) {
    private static final int MOST_LISTED = 12;

    /** Returns the readings of the one variable that fits, the likeliest first. */
    List<Layout> layouts(Contents contents, int users, int antennas) {
        if (Set.copyOf(axes).size() < axes.size()) {
            throw InputException.inSetting("axes", "axes: " + Layout.describe(axes) + " repeats one; name each once");
        }
        List<Variable> candidates = name.isEmpty() ? contents.arrays() : named(contents);
        if (!axes.isEmpty()
                && !axes.equals(List.of(Axis.values()))
                && candidates.stream().anyMatch(array -> array.convention() == Convention.NAMED)) {
            throw inSetting("axes", "the header of a CSV file names its axes; remove axes, or rename the columns");
        }
        List<Variable> fitting = candidates.stream()
                .filter(array -> !Layout.fitting(array, axes, users, antennas).isEmpty())
                .toList();
        if (fitting.stream().anyMatch(array -> array.entries() > 1)) {
            // A carrier frequency saved beside the channel would fit a link of one user and one antenna.
            fitting = fitting.stream().filter(array -> array.entries() > 1).toList();
        }
        if (fitting.isEmpty()) {
            throw nothingFits(contents, candidates, users, antennas);
        }
        if (fitting.size() > 1) {
            throw InputException.inFile(
                    path,
                    "several variables fit: " + listed(fitting.stream().map(Variable::describe))
                            + "; choose one with the key variable"
                            + (fitting.stream().anyMatch(Variable::complex)
                                    ? ""
                                    : ", or if they are real and imaginary parts, save them as one complex array"));
        }
        return Layout.fitting(fitting.get(0), axes, users, antennas);
    }

    private List<Variable> named(Contents contents) {
        List<String> names = Stream.concat(
                        contents.arrays().stream().map(Variable::name), contents.unusable().keySet().stream())
                .toList();
        if (names.equals(List.of(""))) {
            throw inSetting("variable", "this format has one array and no names; remove variable");
        }
        // h and H may both exist, so the exact name goes first.
        String found = (names.contains(name) ? Optional.of(name) : Names.find(name, names))
                .orElseThrow(() -> inSetting(
                        "variable",
                        "there is no variable " + Names.quote(name) + "; choose from "
                                + listed(names.stream().map(Names::quote))));
        if (contents.unusable().containsKey(found)) {
            throw inSetting(
                    "variable", Names.quote(found) + " " + contents.unusable().get(found));
        }
        return contents.arrays().stream()
                .filter(array -> array.name().equals(found))
                .limit(1)
                .toList();
    }

    private InputException nothingFits(Contents contents, List<Variable> candidates, int users, int antennas) {
        Stream<String> unusable = contents.unusable().entrySet().stream()
                .filter(other -> name.isEmpty())
                .map(other -> (other.getKey().isEmpty() ? "the array" : Names.quote(other.getKey())) + " "
                        + other.getValue());
        if (candidates.isEmpty()) {
            return InputException.inFile(
                    path,
                    contents.unusable().isEmpty() ? "it has no variables; save the channel in it" : listed(unusable));
        }
        boolean table = candidates.get(0).convention() == Convention.NAMED;
        String order =
                table ? " as frame x user x antenna" : axes.isEmpty() ? "" : " with axes " + Layout.describe(axes);
        return InputException.inFile(
                path,
                "nothing fits users: " + users + " and antennas: " + antennas + order + ". It holds "
                        + listed(Stream.concat(candidates.stream().map(Variable::describe), unusable))
                        + "; set users and antennas to the file's sizes, or save a complex array with one dimension"
                        + " each for frames, users and antennas");
    }

    private static String listed(Stream<String> items) {
        List<String> first = items.limit(MOST_LISTED + 1).toList();
        return first.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (first.size() > MOST_LISTED ? " and more" : "");
    }

    private InputException inSetting(String key, String message) {
        return InputException.inSetting(key, path + ": " + message);
    }
}
