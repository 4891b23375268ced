package org.precodec.channels.files;

import java.nio.file.Path;
import java.util.List;
import org.precodec.api.channel.Channel;
import org.precodec.channels.files.replay.Recording;

/**
 * A file of channel matrices: NumPy's {@code .npy} or {@code .npz}, MATLAB's {@code .mat} (v5 to v7.3), or CSV with
 * the columns frame, user, antenna, re and im. The format is recognised by content.
 *
 * <p>The values are the entries of H in Y = HX + N, in any unit. The file is read when the first channel is asked for,
 * and only once. This class and its channels are safe to share between threads.
 */
public final class ChannelFile {
    private final Path path;
    private final String variable;
    private final List<Axis> axes;
    private final Recording recording;

    private ChannelFile(Path path, String variable, List<Axis> axes) {
        this.path = path;
        this.variable = variable;
        this.axes = axes;
        recording = new Recording(path, variable, axes);
    }

    /** Names a file, whose variable and axes are to be worked out from the sizes of the link. */
    public static ChannelFile of(Path path) {
        return new ChannelFile(path, "", List.of());
    }

    /** Returns the same file, read from the variable of this name. */
    public ChannelFile withVariable(String name) {
        return new ChannelFile(path, name, axes);
    }

    /** Returns the same file, with the array's dimensions in the order in which NumPy or MATLAB shows them. */
    public ChannelFile withAxes(Axis... order) {
        return new ChannelFile(path, variable, List.of(order));
    }

    /**
     * Returns a channel that replays the F stored draws. Frame i gets draw i·s mod F, for a stride s near 0.618·F that
     * is coprime to F. So a short run samples the whole file, and any F frames in a row use each draw once. The
     * channel's {@link Channel#notes() notes} say how the file was read.
     *
     * @throws org.precodec.api.InputException if the file is damaged or too large, or if not exactly one of its arrays
     *     fits these sizes
     */
    public Channel channel(int users, int antennas) {
        return recording.channel(users, antennas);
    }
}
