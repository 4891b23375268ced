package org.precodec.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * Times workloads against each other. Each is warmed up, and then they take turns on equal counts and seeds, so that
 * they meet the same frames and the same load on the machine.
 */
final class Race {
    private static final int ROUNDS = 5;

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

        /** Runs growing counts for this much processor time, and returns the last one's wall time for an item. */
        private double warmUp(double seconds) {
            double start = contestant.secondsUsed();
            for (int count = 1; ; ) {
                long before = System.nanoTime();
                contestant.run(workload, count, 0);
                double taken = 1e-9 * (System.nanoTime() - before);
                if (contestant.secondsUsed() - start > seconds) {
                    return taken / count;
                }
                count *= taken < seconds / 8 ? 2 : 1;
            }
        }
    }

    private final List<Entry> entries = new ArrayList<>();

    Entry enter(Contestant contestant, String workload) {
        Entry entry = new Entry(contestant, workload);
        entries.add(entry);
        return entry;
    }

    /** Warms each entry up for {@code warmUpSeconds}, and then spends about {@code seconds} on all of them together. */
    void run(double warmUpSeconds, double seconds) {
        double secondsEach = entries.stream()
                .mapToDouble(entry -> entry.warmUp(warmUpSeconds))
                .sum();
        int count = (int) Math.ceil(seconds / ROUNDS / secondsEach);
        for (int round = 1; round <= ROUNDS; round++) {
            for (Entry entry : entries) {
                entry.total = entry.total.plus(entry.contestant.run(entry.workload, count, round));
            }
        }
    }
}
