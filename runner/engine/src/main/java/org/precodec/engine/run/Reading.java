package org.precodec.engine.run;

import org.precodec.engine.StoppedBy;
import org.precodec.engine.statistics.ErrorCounts;

/** A job's state at one moment. */
record Reading(double txSnrDb, ErrorCounts counts, StoppedBy stoppedBy, double precoderSeconds) {}
