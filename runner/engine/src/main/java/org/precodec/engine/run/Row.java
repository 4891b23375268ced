package org.precodec.engine.run;

import org.precodec.engine.Curve;
import org.precodec.engine.Estimate;
import org.precodec.engine.Point;
import org.precodec.engine.Scenario;
import org.precodec.engine.StoppedBy;

/** A job's reading, under one of the names that it has in the study. */
record Row(Scenario scenario, Curve curve, double snrDb, Reading reading) implements Point {
    @Override
    public double txSnrDb() {
        return reading.txSnrDb();
    }

    @Override
    public double rxSnrDb() {
        return txSnrDb() + reading.counts().gainDb();
    }

    @Override
    public double rxSnrMarginDb() {
        return reading.counts().gainMarginDb();
    }

    @Override
    public long frames() {
        return reading.counts().frames();
    }

    @Override
    public long bits() {
        return reading.counts().bits().trials();
    }

    @Override
    public long bitErrors() {
        return reading.counts().bits().errors();
    }

    @Override
    public Estimate ber() {
        return reading.counts().bits().estimate();
    }

    @Override
    public long blocks() {
        return reading.counts().blocks().trials();
    }

    @Override
    public long blockErrors() {
        return reading.counts().blocks().errors();
    }

    @Override
    public Estimate bler() {
        return reading.counts().blocks().estimate();
    }

    @Override
    public StoppedBy stoppedBy() {
        return reading.stoppedBy();
    }

    @Override
    public double precoderSeconds() {
        return reading.precoderSeconds();
    }

    @Override
    public String toString() {
        return curve + " at " + snrDb + " dB: " + bitErrors() + " of " + bits() + " bits wrong, " + stoppedBy();
    }
}
