package org.precodec.precoders.symbollevel;

import java.util.random.RandomGenerator;
import org.precodec.api.Link;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;

/** Symbol-level precoding on the constructive regions, with the paper's power allocation (section III-A). */
public final class SlpPrecoder implements Precoder {
    private final LeastPower leastPower;

    /** Refuses a link that it cannot serve. */
    public SlpPrecoder(Link link) {
        leastPower = LeastPower.constructive("slp", link);
    }

    @Override
    public Transmission precode(Frame frame, RandomGenerator random) {
        return EqualMargins.transmit(
                frame, leastPower, (gain, variance) -> Receiver.of(frame.link().constellation(), gain, 0, variance));
    }
}
