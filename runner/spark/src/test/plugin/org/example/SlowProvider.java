package org.example;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.precodec.api.Link;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.PrecoderProvider;
import org.precodec.api.precoder.Transmission;
import org.precodec.api.provider.Parameter;
import org.precodec.api.provider.Settings;

/** A matched filter that waits in each frame, so that a check can act in mid-run on a machine of any speed. */
public final class SlowProvider implements PrecoderProvider {
    private enum Health {
        SOUND,
        FAULTY
    }

    /** A class that only the plug-in's own loader knows. */
    private static final class Fault extends RuntimeException {}

    private static final Parameter<Path> DELAY = Parameter.file("delay", "Holds the nanoseconds to wait.");
    private static final Parameter<Health> HEALTH = Parameter.choice("health", "Whether it throws.", Health.class);

    @Override
    public String name() {
        return "slow";
    }

    @Override
    public String description() {
        return "A slow matched filter";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DELAY, HEALTH);
    }

    @Override
    public Precoder create(Settings settings, Link link) {
        long nanos = read(settings.get(DELAY));
        boolean faulty = settings.get(HEALTH) == Health.FAULTY;
        return (frame, random) -> {
            LockSupport.parkNanos(nanos);
            if (faulty && random.nextInt(20) == 0) {
                throw new Fault();
            }
            return Transmission.linear(frame, frame.estimate().matrix().conjugateTranspose());
        };
    }

    private static long read(Path file) {
        try {
            return Long.parseLong(Files.readString(file).strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
