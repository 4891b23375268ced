package org.precodec.codecs.ldpc;

/**
 * The arithmetic of belief propagation. A bit has a belief, which includes its checks' messages, and an edge has its
 * check's last message. A rule chooses their units, but a message of 0 says nothing, and a belief rises with P(1).
 */
interface CheckRule {
    /** Returns the belief that a channel's LLR gives. */
    double belief(double llr);

    /**
     * Lets each check in turn answer its bits, and replaces its last messages in their beliefs.
     *
     * @param heard the beliefs that the checks read: {@code beliefs} itself in a layered schedule
     */
    void iterate(double[] heard, double[] messages, double[] beliefs);
}
