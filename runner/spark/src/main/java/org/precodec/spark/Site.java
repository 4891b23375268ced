package org.precodec.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.jspecify.annotations.Nullable;
import org.precodec.cli.cluster.PortableStudy;
import org.precodec.engine.SimulationException;
import org.precodec.engine.Study;
import org.precodec.engine.task.Outcome;
import org.precodec.engine.task.Task;
import org.precodec.engine.task.Worker;

/** A study on one executor. It is broadcast, so each executor rebuilds it once and its tasks share the workers. */
final class Site implements Serializable {
    private static final long serialVersionUID = 1;

    private final PortableStudy portable;
    private final String archiveName;

    private record Workshop(Study study, Deque<Worker> idle) {}

    private transient @Nullable Workshop workshop;

    Site(PortableStudy portable, String archiveName) {
        this.portable = portable;
        this.archiveName = archiveName;
    }

    Outcome perform(Task task) {
        Workshop shop = workshop();
        Worker worker = Objects.requireNonNullElseGet(
                shop.idle.poll(),
                () -> new Worker(shop.study, () -> TaskContext.get().isInterrupted()));
        try {
            return portable(worker.perform(task));
        } finally {
            shop.idle.push(worker);
        }
    }

    private synchronized Workshop workshop() {
        if (workshop == null) {
            Path unpacked = Path.of(SparkFiles.get(archiveName));
            Shipment shipment = new Shipment(portable.files());
            Study study = portable.rebuild(original -> shipment.locate(unpacked, original));
            workshop = new Workshop(study, new ConcurrentLinkedDeque<>());
        }
        return workshop;
    }

    /** Spark could not load a plug-in's own exception class on the driver, so only its text and stack travel. */
    private static Outcome portable(Outcome outcome) {
        SimulationException failure = outcome.failure();
        if (failure == null) {
            return outcome;
        }
        Throwable original = Objects.requireNonNullElse(failure.getCause(), failure);
        RuntimeException cause = new RuntimeException(original.toString());
        cause.setStackTrace(original.getStackTrace());
        return new Outcome(
                outcome.tallies(),
                outcome.seconds(),
                outcome.precoderSeconds(),
                new SimulationException(String.valueOf(failure.getMessage()), cause));
    }
}
