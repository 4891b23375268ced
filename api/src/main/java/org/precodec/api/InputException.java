package org.precodec.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A mistake that the user can mend: a wrong setting, a damaged file, or a link that a provider cannot serve.
 *
 * <p>The command line shows the message without a stack trace and adds the descriptor's file and line. So a message
 * says what is wrong and what to do, as in "zf serves at most 4 users with 4 antennas; use mmse or add antennas".
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String key;
    private final List<InputException> parts;

    /** Reports one mistake. */
    public InputException(String message) {
        this(message, "", List.of());
    }

    private InputException(String message, String key, List<InputException> parts) {
        super(message);
        this.key = key;
        this.parts = parts;
    }

    /** Reports a mistake in the setting named {@code key}, so that the user is shown that setting's line. */
    public static InputException inSetting(String key, String message) {
        return new InputException(message, key, List.of());
    }

    /** Reports a mistake in a file as a whole, or at a place that the message names. */
    public static InputException inFile(Path file, String message) {
        return new InputException(file + ": " + message);
    }

    /** Reports a mistake on a line of a file. Lines count from 1. */
    public static InputException inFile(Path file, long line, String message) {
        return new InputException(file + ":" + line + ": " + message);
    }

    /** Reports one or more mistakes together. The message has a line for each. */
    public static InputException all(List<InputException> mistakes) {
        List<InputException> parts =
                mistakes.stream().flatMap(each -> each.mistakes().stream()).toList();
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("there is no mistake to report");
        }
        String message = parts.stream().map(InputException::getMessage).collect(Collectors.joining("\n"));
        return parts.size() == 1 ? parts.get(0) : new InputException(message, "", parts);
    }

    /** Returns the single mistakes that this exception stands for: itself, unless it came from {@link #all}. */
    public List<InputException> mistakes() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** Returns the name of the setting at fault, if one was given. */
    public Optional<String> key() {
        return key.isEmpty() ? Optional.empty() : Optional.of(key);
    }

    @Override
    public synchronized String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
