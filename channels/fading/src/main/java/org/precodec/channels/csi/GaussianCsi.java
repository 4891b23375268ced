package org.precodec.channels.csi;

import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.channel.ChannelDraw;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.channel.CsiModel;
import org.precodec.api.provider.Parameter;
import org.precodec.channels.sampling.ComplexGaussian;
import org.precodec.channels.sampling.Decibels;

/** Ĥ = H + E, with ε² = NMSE·‖H‖²/(KN) in each frame. */
public final class GaussianCsi implements CsiModel {
    static final Parameter<Double> NMSE_DB = Parameter.real(
            "nmse_db", "The error's power over the channel's. A good estimate has a negative value.", -200, 40);

    private final double nmse;

    /** Takes the NMSE in decibels. */
    public GaussianCsi(double nmseDb) {
        nmse = Decibels.toRatio(NMSE_DB.read(nmseDb));
    }

    @Override
    public ChannelEstimate estimate(ChannelDraw channel, RandomGenerator random) {
        ComplexMatrix truth = channel.matrix();
        double errorVariance = nmse * truth.squaredNorm() / (truth.rows() * truth.columns());
        double deviation = Math.sqrt(errorVariance);
        ComplexMatrix estimate = ComplexGaussian.matrix(truth.rows(), truth.columns(), random);
        double[] data = estimate.data();
        for (int i = 0; i < data.length; i++) {
            data[i] = truth.data()[i] + deviation * data[i];
        }
        return ChannelEstimate.of(estimate, errorVariance);
    }
}
