package org.precodec.engine.task;

import java.io.Serializable;
import org.precodec.engine.pilot.Controls;
import org.precodec.engine.pilot.Regression;
import org.precodec.engine.statistics.ErrorCounts;

/** One of a point's sequences of frames: what is measured on them, and at which transmit SNR. */
public record Pass(Kind kind, double txSnrDb) implements Serializable {
    /** How far each frame is taken. */
    public enum Kind {
        /** The study's own frames, all the way to counted errors. */
        ERRORS(ErrorCounts.COLUMNS),
        /** A pilot's frames, as far as the noiseless received signal. */
        PILOT(Regression.COLUMNS),
        /** A pilot's channel draws alone. The SNR plays no part. */
        CONTROLS(Controls.COUNT);

        private final int columns;

        Kind(int columns) {
            this.columns = columns;
        }

        /** Returns the number of sums in a tally of this kind. */
        public int columns() {
            return columns;
        }
    }

    /**
     * Returns where the batch that holds a frame ends. The stop rule is tested only there, so these numbers decide
     * results and must never change. Batches grow by a tenth, so a point has few and overshoots its goal by little.
     * A pilot has no stop rule, and is one batch.
     */
    public long batchEnd(long frame) {
        if (kind != Kind.ERRORS) {
            return Long.MAX_VALUE;
        }
        long end = 0;
        while (end <= frame) {
            end += Math.max(16, end / 10);
        }
        return end;
    }
}
