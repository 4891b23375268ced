package org.precodec.channels.files.replay;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.precodec.api.Link;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelProvider;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;
import org.precodec.channels.files.Axis;

/** Provides {@code file}. */
public final class FileProvider implements ChannelProvider {
    private static final Parameter<Path> PATH = Parameter.file("path", "A .npy, .npz, .mat or CSV file.");
    private static final Parameter<String> VARIABLE = Parameter.text(
                    "variable", "The array to read from a .npz or .mat file, if several fit.")
            .optional();
    private static final Parameter<List<String>> AXES = Parameter.list(
                    "axes", "What the array's dimensions count, such as [antenna, user, frame].")
            .optional();

    @Override
    public String name() {
        return "file";
    }

    @Override
    public String description() {
        return "Measured or ray-traced draws from a NumPy, MATLAB or CSV file";
    }

    @Override
    public String details() {
        return """
                The file holds F draws of H in Y = HX + N, in any unit; nothing is conjugated or scaled. The format is
                recognised by content: .npy, .npz, .mat from v5 to v7.3, or CSV with the columns frame, user, antenna,
                re and im. The variable and its axes are worked out from users and antennas. Where sizes tie, NumPy
                files are read as frame, user, antenna and MATLAB files as user, antenna, frame, and a note says so.

                    frame i gets draw i·s mod F,    s near 0.618·F and coprime to F
                    ḡ = the mean of |h|² over the file

                So a short run samples the whole file. A run of more than F frames reuses draws with fresh data and
                noise, and its interval then describes these F draws, not the environment that they came from. The
                pilot and aged CSI models take the mean power of a user's row as its large-scale gain.
                """;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PATH, VARIABLE, AXES);
    }

    @Override
    public Channel create(Settings settings, Link link) {
        return settings.shared(
                        Recording.class,
                        () -> new Recording(
                                settings.get(PATH), settings.find(VARIABLE).orElse(""), axes(settings)))
                .channel(link.users(), link.antennas());
    }

    /** Takes a list, or one text with commas or blanks, and plurals too. */
    private static List<Axis> axes(Settings settings) {
        Parameter<Axis> axis = Parameter.choice(AXES.name(), AXES.help(), Axis.class);
        return settings.find(AXES).orElse(List.of()).stream()
                .flatMap(Pattern.compile("[,;\\s]+")::splitAsStream)
                .filter(word -> !word.isEmpty())
                .map(word -> axis.read(word.replaceFirst("(?i)^(frame|user|antenna)s$", "$1")))
                .toList();
    }
}
