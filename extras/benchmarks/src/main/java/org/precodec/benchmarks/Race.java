package org.precodec.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * Times workloads against each other. Each is warmed up, and then they take turns on equal counts and seeds, so that
 * they meet the same frames and the same load on the machine.
 */
final class Race {
    private static final int ROUNDS = 5;
    private static final double LONGEST_STEP = 0.1;
    /** The resolution of another process's clock, in seconds. */
    private static final double TICK = 0.01;

    /** One workload of one process, and its total once the race is run. */
    static final class Entry {
        private final Contestant contestant;
        private final String workload;
        private Timing total = Timing.NONE;

        private Entry(Contestant contestant, String workload) {
            this.contestant = contestant;
            this.workload = workload;
        }

        Timing total() {
            return total;
        }

        /** Runs growing counts for this much processor time, and returns what one item would take on an idle machine. */
        private double warmUp(double seconds) {
            double start = contestant.secondsUsed();
            for (int count = 1; ; ) {
                long wallBefore = System.nanoTime();
                double before = contestant.secondsUsed();
                contestant.run(workload, count, 0);
                double after = contestant.secondsUsed();
                double taken = Math.min(1e-9 * (System.nanoTime() - wallBefore), after - before + TICK);
                if (after - start > seconds) {
                    return taken / count;
                }
                count *= taken < LONGEST_STEP ? 2 : 1;
            }
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private double secondsEach;

    /** Adds a workload, and warms it up for so much processor time. */
    Entry enter(Contestant contestant, String workload, double warmUpSeconds) {
        Entry entry = new Entry(contestant, workload);
        entries.add(entry);
        secondsEach += entry.warmUp(warmUpSeconds);
        return entry;
    }

    /** Spends about this long on all entries together. */
    void run(double seconds) {
        int count = (int) Math.ceil(seconds / ROUNDS / secondsEach);
        for (int round = 1; round <= ROUNDS; round++) {
            for (Entry entry : entries) {
                entry.total = entry.total.plus(entry.contestant.run(entry.workload, count, round));
            }
        }
    }
}
