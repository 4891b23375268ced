package org.precodec.spark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import org.slf4j.LoggerFactory;

/** Keeps from the user those of Spark's warnings that call for nothing. */
final class SparkLogs {
    private SparkLogs() {}

    static void prepare(MasterAddress master) {
        set("org.apache.hadoop.util.NativeCodeLoader", Level.ERROR);
        if (master.isOnThisMachine()) {
            // Spark would announce an outside address that it then does not use.
            set("org.apache.spark.util.Utils", Level.ERROR);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(SparkLogs::silence));
    }

    /** At the end Spark reports each abandoned task as a failure, some with a stack trace. */
    static void silence() {
        set("org.apache.spark", Level.OFF);
    }

    private static void set(String name, Level level) {
        if (LoggerFactory.getLogger(name) instanceof Logger logger) {
            logger.setLevel(level);
        }
    }
}
