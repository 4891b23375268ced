package org.precodec.precoders.symbollevel;

import java.util.random.RandomGenerator;
import org.precodec.api.InputException;
import org.precodec.api.Link;
import org.precodec.api.code.Repetition;
import org.precodec.api.constellation.Constellation;
import org.precodec.api.precoder.Frame;
import org.precodec.api.precoder.Precoder;
import org.precodec.api.precoder.Receiver;
import org.precodec.api.precoder.Transmission;
import org.precodec.precoders.symbollevel.Regions.Wall;

/** The paper's first example of channel-coded precoding (section III-B): two code words need only two half-planes. */
public final class RepetitionPrecoder implements Precoder {
    private final Wall zero;
    private final LeastPower leastPower;

    /** Refuses a link that it cannot serve. */
    public RepetitionPrecoder(Link link) {
        int bits = link.constellation().bitsPerSymbol();
        int copies = link.code().view(Repetition.class).map(Repetition::copies).orElse(0);
        if (copies == 0 || copies % bits != 0) {
            throw new InputException("ccp-repetition needs symbols that each carry copies of one bit, so with "
                    + bits + " bits in a symbol it needs the code {type: repetition, n: " + bits + "}, or a multiple"
                    + " of that length; for other codes use ccp");
        }
        double[] points = link.constellation().points();
        double real = points[0] - points[points.length - 2];
        double imaginary = points[1] - points[points.length - 1];
        double distance = Math.hypot(real, imaginary);
        zero = new Wall(real / distance, imaginary / distance, distance / 2, false);
        leastPower = new LeastPower("ccp-repetition", link, Regions.halfPlanes(zero, 1 << bits));
    }

    @Override
    public Transmission precode(Frame frame, RandomGenerator random) {
        Constellation constellation = frame.link().constellation();
        return EqualMargins.transmit(
                frame,
                leastPower,
                (gain, variance) -> new HalfPlaneReceiver(
                        Receiver.of(constellation, gain, 0, variance),
                        zero,
                        constellation.bitsPerSymbol(),
                        gain * gain / variance));
    }
}
