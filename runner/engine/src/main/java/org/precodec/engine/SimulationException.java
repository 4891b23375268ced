package org.precodec.engine;

/**
 * A part of the link threw, or returned something that it must not. The message names the part, the frame and the
 * seed. {@link Simulation#results()} still has all that was measured before.
 */
public final class SimulationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Reports a failure and its cause. */
    public SimulationException(String message, Throwable cause) {
        super(message, cause);
    }
}
