package org.precodec.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.precodec.engine.task.Outcome;
import org.precodec.engine.task.Task;
import org.precodec.engine.task.TaskExecutor;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Submits tasks as the partitions of a Spark job, and passes on each outcome as soon as it is there. */
final class SparkExecutor implements TaskExecutor {
    /** Spark takes some tens of milliseconds over a job, and progress is to be saved within ten seconds. */
    private static final double TASK_SECONDS = 2;

    private final JavaSparkContext context;
    private final Broadcast<Site> site;

    SparkExecutor(JavaSparkContext context, Broadcast<Site> site) {
        this.context = context;
        this.site = site;
    }

    @Override
    public int slots() {
        return context.sc().isStopped() ? 1 : context.defaultParallelism();
    }

    @Override
    public double taskSeconds() {
        return TASK_SECONDS;
    }

    @Override
    public List<CompletableFuture<Outcome>> submit(List<Task> tasks) {
        List<CompletableFuture<Outcome>> outcomes =
                tasks.stream().map(task -> new CompletableFuture<Outcome>()).toList();
        if (context.sc().isStopped()) {
            fail(outcomes, new IllegalStateException("the Spark application has stopped"));
            return outcomes;
        }
        List<Object> partitions = IntStream.range(0, tasks.size())
                .<Object>mapToObj(index -> index)
                .toList();
        context.sc()
                .submitJob(
                        context.parallelize(new ArrayList<>(tasks), tasks.size())
                                .rdd(),
                        new Perform(site),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (index, outcome) -> {
                            outcomes.get((Integer) index).complete(outcome);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT)
                .onComplete(
                        job -> {
                            if (job.isFailure()) {
                                fail(outcomes, job.failed().get());
                            }
                            return BoxedUnit.UNIT;
                        },
                        ExecutionContext.global());
        return outcomes;
    }

    /** Spark's own message repeats the executor's whole stack, so the cause is passed on where there is one. */
    private static void fail(List<CompletableFuture<Outcome>> outcomes, Throwable failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        outcomes.forEach(outcome -> outcome.completeExceptionally(cause));
    }

    @Override
    public void close() {
        SparkLogs.silence();
        if (!context.sc().isStopped()) {
            context.cancelAllJobs();
            context.close();
        }
    }

    private static final class Perform extends AbstractFunction1<Iterator<Task>, Outcome> implements Serializable {
        private static final long serialVersionUID = 1;

        private final Broadcast<Site> site;

        Perform(Broadcast<Site> site) {
            this.site = site;
        }

        @Override
        public Outcome apply(Iterator<Task> partition) {
            return site.value().perform(partition.next());
        }
    }
}
