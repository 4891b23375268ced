package org.precodec.engine.statistics;

/**
 * A tally of simulated frames, read by the meaning of its columns.
 *
 * @param blocksPerFrame users × noise draws
 * @param informationLength the information bits of one block
 */
public record ErrorCounts(Tally tally, long blocksPerFrame, int informationLength) {
    public static final int COLUMNS = 7;

    private static final int GAIN = 0;
    private static final int FAILING_FRAMES = 1;
    private static final int BIT_ERRORS = 2;
    private static final int SQUARED_BIT_ERRORS = 3;
    private static final int BLOCK_ERRORS = 4;
    private static final int SQUARED_BLOCK_ERRORS = 5;
    private static final int SQUARED_GAIN = 6;

    /** Writes the columns of one frame. Its gain is its received SNR over the transmit SNR. */
    public static void describe(double gain, double bitErrors, double blockErrors, double[] columns) {
        columns[GAIN] = gain;
        columns[SQUARED_GAIN] = gain * gain;
        columns[FAILING_FRAMES] = blockErrors > 0 ? 1 : 0;
        columns[BIT_ERRORS] = bitErrors;
        columns[SQUARED_BIT_ERRORS] = bitErrors * bitErrors;
        columns[BLOCK_ERRORS] = blockErrors;
        columns[SQUARED_BLOCK_ERRORS] = blockErrors * blockErrors;
    }

    public long frames() {
        return tally.frames();
    }

    /** Returns the received SNR less the transmit SNR. */
    public double gainDb() {
        return 10 * StrictMath.log10(tally.mean(GAIN));
    }

    /** Returns half the width of the 95% interval of {@link #gainDb}, by the normal approximation. */
    public double gainMarginDb() {
        double mean = tally.mean(GAIN);
        if (frames() < 2 || mean == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double relativeVariance = Math.max(0, tally.mean(SQUARED_GAIN) / (mean * mean) - 1);
        return 10 / StrictMath.log(10) * Beta.NORMAL_QUANTILE * Math.sqrt(relativeVariance / (double) (frames() - 1));
    }

    public ErrorRate bits() {
        return rate(blocksPerFrame * informationLength, BIT_ERRORS, SQUARED_BIT_ERRORS);
    }

    public ErrorRate blocks() {
        return rate(blocksPerFrame, BLOCK_ERRORS, SQUARED_BLOCK_ERRORS);
    }

    private ErrorRate rate(long trialsPerFrame, int errors, int squares) {
        return new ErrorRate(
                frames(), tally.count(FAILING_FRAMES), trialsPerFrame, tally.count(errors), tally.sum(squares));
    }
}
