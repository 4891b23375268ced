package org.precodec.precoders.channelcoded;

import org.precodec.api.ComplexMatrix;
import org.precodec.api.Link;
import org.precodec.api.constellation.AmplitudeAxes;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.precoder.Frame;
import org.precodec.precoders.linear.UnitChannel;
import org.precodec.precoders.objective.Candidate;
import org.precodec.precoders.objective.RowSpace;
import org.precodec.precoders.symbollevel.LeastPower;

/** Where a search begins: a simpler precoder's signal at the full budget, with τ at the distance between its points. */
@FunctionalInterface
interface Start {
    /** Keeps ln τ finite for a user whom nothing reaches. */
    double LEAST_GAIN = 1e-100;

    Candidate of(Frame frame, UnitChannel channel, RowSpace space);

    /** Returns symbol-level precoding, or refuses the link in the name of a precoder. */
    static Start slp(String name, Link link) {
        LeastPower leastPower = LeastPower.constructive(name, link);
        double distance = leastDistance(link.constellation());
        return (frame, channel, space) -> {
            Candidate start = space.coordinates(leastPower.signal(frame, channel.matrix()));
            start.shareThreshold(distance * Math.max(LEAST_GAIN, start.spendBudget()));
            return start;
        };
    }

    /** Returns linear MMSE precoding, which serves any number of users. */
    static Start mmse(Link link) {
        double distance = leastDistance(link.constellation());
        return (frame, channel, space) -> {
            ComplexMatrix matrix = channel.mmse();
            Candidate start = space.coordinates(matrix.times(frame.symbols()));
            double scale = start.spendBudget();
            ComplexMatrix gains = channel.matrix().times(matrix);
            for (int user = 0; user < link.users(); user++) {
                start.thresholds[user] = distance * Math.max(LEAST_GAIN, scale * gains.real(user, user));
            }
            return start;
        };
    }

    /** Returns the distance between neighbouring points of QAM or PSK. */
    static double leastDistance(Constellation constellation) {
        return constellation
                .view(AmplitudeAxes.class)
                .map(AmplitudeAxes::spacing)
                .orElse(2 * Math.sin(Math.PI / (1 << constellation.bitsPerSymbol())));
    }
}
