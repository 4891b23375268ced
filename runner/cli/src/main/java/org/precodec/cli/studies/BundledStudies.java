package org.precodec.cli.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The descriptors that run by name. The first line of each is a comment that says what it shows. */
public final class BundledStudies {
    /** The paper's experiments in its order, then the designs beyond it. */
    public static final List<String> NAMES = List.of(
            "paper-repetition",
            "paper-hamming",
            "paper-code-rate",
            "paper-users",
            "paper-sub-block",
            "paper-convolutional",
            "paper-soft",
            "paper-robust",
            "gain-trellis-hard",
            "gain-trellis-soft",
            "gain-trellis-16qam",
            "gain-exact-bch",
            "gain-psk",
            "all-precoders",
            "ldpc");

    private BundledStudies() {}

    /** Returns the descriptor of one of the {@link #NAMES}. */
    public static String text(String name) {
        try (InputStream bytes =
                Objects.requireNonNull(BundledStudies.class.getResourceAsStream(name + ".yaml"), name)) {
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns one line about one of the {@link #NAMES}. */
    public static String summary(String name) {
        return text(name).lines().findFirst().orElseThrow().substring("# ".length());
    }
}
