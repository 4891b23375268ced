package org.precodec.cli.descriptor;

import java.util.List;
import org.precodec.api.InputException;
import org.precodec.api.text.Names;

/** Applies {@code --set KEY=VALUE}, where the key is a dotted path and the value is YAML. */
final class Overrides {
    private Overrides() {}

    static Node.Mapping apply(Node.Mapping root, List<String> overrides, Mistakes mistakes) {
        Node.Mapping result = root;
        for (String override : overrides) {
            Place place = new Place("--set " + Names.quote(override), 0);
            Node.Mapping before = result;
            result = mistakes.attempt(place, "", () -> apply(before, override, place))
                    .orElse(before);
        }
        return result;
    }

    private static Node.Mapping apply(Node.Mapping root, String override, Place place) {
        String[] sides = override.split("=", 2);
        if (sides.length < 2 || sides[1].isBlank()) {
            throw new InputException("write KEY=VALUE, as in --set users=3; the value null removes a key");
        }
        KeyPath path = KeyPath.parse(sides[0], root);
        Node value = value(path, sides[1], place);
        Node.Mapping result = path.set(root, value);
        if (path.top() != Keys.SWEEP
                && root.get(Keys.SWEEP.name()).orElse(root) instanceof Node.Mapping sweep
                && root.entry(Keys.SWEEP.name()).isPresent()) {
            for (Node.Entry axis : sweep.entries()) {
                if (isSame(path, axis.key(), root)) {
                    // The sweep would undo the override, so it is left with this one value.
                    Node only = value instanceof Node.Empty || path.top() == Keys.SNR_DB
                            ? new Node.Empty(place)
                            : new Node.Sequence(List.of(value), place);
                    result = new KeyPath(Keys.SWEEP, "", axis.key()).set(result, only);
                }
            }
        }
        return result;
    }

    private static boolean isSame(KeyPath path, String typed, Node.Mapping root) {
        try {
            KeyPath swept = KeyPath.parse(typed, root);
            return path.contains(swept) && swept.contains(path);
        } catch (InputException reportedBySweep) {
            return false;
        }
    }

    /** A title or a label is taken as it stands, since the shell has already used up its quotes. */
    private static Node value(KeyPath path, String text, Place place) {
        if (path.top() == Keys.TITLE || path.endsIn(Keys.LABEL)) {
            return new Node.Scalar(text, place);
        }
        try {
            return Yaml.parse(text, line -> place);
        } catch (InputException refusal) {
            throw new InputException(refusal.getMessage().substring((place + ": ").length()));
        }
    }
}
