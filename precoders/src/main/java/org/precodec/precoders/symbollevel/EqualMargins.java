package org.precodec.precoders.symbollevel;

import java.util.ArrayList;
import java.util.List;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;
import org.precodec.precoders.linear.UnitChannel;

/** The paper's power allocation: one factor brings the least-power signal to the budget, so all margins are equal. */
final class EqualMargins {
    /** Builds a user's receiver from the common gain and that user's noise variance. */
    interface FrontEnd {
        Receiver of(double gain, double variance);
    }

    private EqualMargins() {}

    static Transmission transmit(Frame frame, LeastPower leastPower, FrontEnd frontEnd) {
        UnitChannel channel = UnitChannel.of(frame);
        ComplexMatrix signal = leastPower.signal(frame, channel.matrix());
        double energy = signal.squaredNorm();
        double scale = energy > 0 ? Math.sqrt(frame.power() * signal.columns() / energy) : 0;
        List<Receiver> receivers = new ArrayList<>();
        for (int user = 0; user < frame.link().users(); user++) {
            receivers.add(frontEnd.of(scale * channel.amplitude(), frame.disturbance(user)));
        }
        return Transmission.of(signal.scaled(scale), receivers);
    }
}
