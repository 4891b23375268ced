package org.precodec.engine.chain;

/** The five kinds of part in a link. */
public enum Part {
    CONSTELLATION,
    CODE,
    CHANNEL,
    CSI,
    PRECODER
}
