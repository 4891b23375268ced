package org.precodec.engine.run;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.precodec.engine.SimulationException;
import org.precodec.engine.statistics.Tally;
import org.precodec.engine.task.Outcome;
import org.precodec.engine.task.Pass;

/** Hands out a pass's frames up to an end, and enters their outcomes in the ledger in the order of the frames. */
final class Feed {
    /** A task has at most this many times the frames whose cost is known, in case those were cheap by chance. */
    private static final int GROWTH = 16;

    private static final long LARGEST_TASK = 1 << 24;

    private final Ledger ledger;
    private final Pass pass;
    private final long end;
    private final Map<Long, Outcome> early = new HashMap<>();

    private Tally head;
    private boolean headIsPassing;
    private long issued;
    private long timedFrames;
    private double frameSeconds;
    private @Nullable SimulationException failure;

    Feed(Ledger ledger, Pass pass, long end) {
        this.ledger = ledger;
        this.pass = pass;
        this.end = end;
        head = ledger.upTo(pass, end);
        issued = head.frames();
    }

    Pass pass() {
        return pass;
    }

    long end() {
        return end;
    }

    /** Returns the frames that are in the ledger. */
    long merged() {
        return head.frames();
    }

    long issued() {
        return issued;
    }

    /** Returns the latest cost of a frame, or 0 if none was timed. */
    double frameSeconds() {
        return frameSeconds;
    }

    /** Returns what went wrong in the frame after the merged ones, if anything did. */
    @Nullable
    SimulationException failure() {
        return failure;
    }

    /** Hands out frames for about so many seconds, but no more than a limit. */
    void issue(double seconds, long limit) {
        long affordable = Math.min(GROWTH * timedFrames, (long) (seconds / frameSeconds));
        issued += Math.max(1, Math.min(Math.min(limit, LARGEST_TASK), affordable));
    }

    void accept(long from, Outcome outcome) {
        if (outcome.frames() > 0) {
            timedFrames += outcome.frames();
            double weight = Math.max(0.25, (double) outcome.frames() / (double) timedFrames);
            frameSeconds += weight * (outcome.seconds() / (double) outcome.frames() - frameSeconds);
        }
        early.put(from, outcome);
        for (Outcome next = early.remove(merged()); next != null; next = early.remove(merged())) {
            next.tallies().stream().filter(tally -> tally.frames() > 0).forEach(this::append);
            if (pass.kind() == Pass.Kind.ERRORS) {
                ledger.book(next, merged());
            }
            failure = next.failure();
        }
    }

    private void append(Tally tally) {
        if (headIsPassing) {
            ledger.unmark(pass, merged());
        }
        head = head.plus(tally);
        ledger.mark(pass, head);
        headIsPassing = merged() != end && merged() != pass.batchEnd(merged() - 1);
    }
}
