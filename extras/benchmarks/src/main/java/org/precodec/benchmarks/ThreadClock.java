package org.precodec.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The calling thread's processor time, which other programs disturb far less than they do the wall clock. */
final class ThreadClock {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private ThreadClock() {}

    static double seconds() {
        return 1e-9 * THREADS.getCurrentThreadCpuTime();
    }
}
