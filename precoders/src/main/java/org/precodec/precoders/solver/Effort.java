package org.precodec.precoders.solver;

/**
 * When a quasi-Newton search ends.
 *
 * @param iterations the most steps
 * @param tolerance the mean fall of the logarithmic objective in recent steps, below which it ends. It is relative where
 *     the objective is below −1.
 * @param memory the number of recent steps that shape the next
 */
public record Effort(int iterations, double tolerance, int memory) {}
