package org.precodec.engine.task;

import java.io.Serializable;

/**
 * A range of frames to compute. Its size may follow the measured cost, since it changes no result.
 *
 * @param scenario the scenario's place in the study
 * @param curve the curve's place in that scenario
 * @param from the first frame
 * @param to the frame after the last
 */
public record Task(int scenario, int curve, Pass pass, long from, long to) implements Serializable {
    public long frames() {
        return to - from;
    }
}
