package org.precodec.channels.files.replay;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.precodec.api.InputException;
import org.precodec.api.channel.Channel;
import org.precodec.channels.files.Axis;
import org.precodec.channels.files.array.Contents;
import org.precodec.channels.files.array.Variable;

/** Reads a file once for all threads and links, and remembers a refusal as it does a result. */
public final class Recording {
    private final Selection selection;
    private final Map<Path, Supplier<Contents>> contents = new HashMap<>();
    private final Map<Variable, Supplier<double[]>> values = new HashMap<>();
    private final Map<List<Integer>, Supplier<Channel>> channels = new HashMap<>();

    /** Takes an empty variable or empty axes where they are to be worked out. */
    public Recording(Path path, String variable, List<Axis> axes) {
        selection = new Selection(path, variable, axes);
    }

    /** Returns the immutable channel for a link's sizes. */
    public synchronized Channel channel(int users, int antennas) {
        return once(channels, List.of(users, antennas), () -> {
            Path path = selection.path();
            List<Layout> layouts = selection.layouts(once(contents, path, () -> Formats.list(path)), users, antennas);
            Variable variable = layouts.get(0).variable();
            return new RecordedChannel(path, layouts, once(values, variable, () -> Values.load(path, variable)));
        });
    }

    private static <K, V> V once(Map<K, Supplier<V>> outcomes, K key, Supplier<V> maker) {
        return outcomes.computeIfAbsent(key, unused -> {
                    try {
                        V value = maker.get();
                        return () -> value;
                    } catch (InputException e) {
                        return () -> {
                            throw e;
                        };
                    }
                })
                .get();
    }
}
