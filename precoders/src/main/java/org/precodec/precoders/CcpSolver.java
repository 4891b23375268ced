package org.precodec.precoders;

/** How {@code ccp} searches. Later releases may add solvers. */
public enum CcpSolver {
    /** L-BFGS on a smooth form of the paper's max-min problem. */
    QUASI_NEWTON,
    /** The paper's Algorithms 1 and 2 as printed, which take some hundred times as long. */
    PROJECTED_GRADIENT
}
