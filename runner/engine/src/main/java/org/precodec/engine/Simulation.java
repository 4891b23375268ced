package org.precodec.engine;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.precodec.engine.run.Run;
import org.precodec.engine.task.TaskExecutor;
import org.precodec.engine.task.ThreadExecutor;

/**
 * One run of a study on this machine's threads. Set it up and run it on one thread; {@link #cancel} and {@link
 * #results} may be called from any. Counts do not depend on the number of threads.
 */
public final class Simulation {
    private final Study study;
    private final Run run;
    private final AtomicBoolean started = new AtomicBoolean();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Consumer<? super Results> listener = latest -> {};
    private volatile Results results;

    private Simulation(Study study) {
        this.study = study;
        run = new Run(study, Path::toString);
        results = run.results();
    }

    /**
     * Prepares a run, and builds each part of the study once to see that they fit together.
     *
     * @throws org.precodec.api.InputException with every part that cannot be built
     */
    public static Simulation of(Study study) {
        return new Simulation(study);
    }

    /** Sets the number of threads. By default there is one for each processor. */
    public Simulation threads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a simulation needs at least one thread, not " + threads);
        }
        this.threads = threads;
        return this;
    }

    /**
     * Sets the progress listener. It is called on the thread of {@link #run}, about four times a second and once at
     * the end. What it throws ends the run.
     */
    public Simulation listener(Consumer<? super Results> listener) {
        this.listener = listener;
        return this;
    }

    /**
     * Runs until every point has stopped, or until it is cancelled or its thread is interrupted. It can run once.
     *
     * @return all that was measured; {@link Results#finished} tells whether that is all that was asked for
     * @throws SimulationException if a part throws or returns what it must not
     * @throws org.precodec.api.InputException if a received SNR cannot be reached
     */
    public Results run() {
        if (started.getAndSet(true)) {
            throw new IllegalStateException("a simulation runs once; make another with Simulation.of");
        }
        try (TaskExecutor executor = new ThreadExecutor(study, threads)) {
            return run.execute(executor, latest -> {
                results = latest;
                listener.accept(latest);
            });
        } finally {
            results = run.results();
        }
    }

    /** Makes {@link #run} return within a moment. Each worker thread ends once its present frame is done. */
    public void cancel() {
        run.cancel();
    }

    /** Returns the latest results: before a run, during it, or after it, even if it failed. */
    public Results results() {
        return results;
    }
}
