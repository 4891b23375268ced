package org.precodec.precoders.solver;

/**
 * How long a quasi-Newton search goes on.
 *
 * @param iterations the most steps
 * @param tolerance the mean fall of the ln risk in recent steps, below which it ends
 * @param memory the number of recent steps that shape the next
 * @param goal the ln risk below which nothing more is to be gained
 */
public record Effort(int iterations, double tolerance, int memory, double goal) {
    /** Describes a search without a goal. */
    public Effort(int iterations, double tolerance, int memory) {
        this(iterations, tolerance, memory, Double.NEGATIVE_INFINITY);
    }

    /** The tolerance widens with the square of a ln risk below −2, since small risks add little to an error rate. */
    boolean isSettled(double logRisk, double meanFall) {
        return meanFall < tolerance * (logRisk < -2 ? logRisk * logRisk / 4 : 1);
    }
}
