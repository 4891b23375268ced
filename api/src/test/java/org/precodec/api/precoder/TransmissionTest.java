package org.precodec.api.precoder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.Decoding;
import org.precodec.api.Link;
import org.precodec.api.channel.ChannelEstimate;
import org.precodec.api.code.CodeStructure;
import org.precodec.api.constellation.Constellation;

class TransmissionTest {
    private final Link link =
            Link.of(2, 1, CodeStructure.of(3, 1), Constellation.of(1, 1, 1, -1, -1, 1, -1, -1), Decoding.SOFT);
    private final ChannelEstimate estimate =
            ChannelEstimate.of(ComplexMatrix.wrap(2, 1, new double[] {0, 2, 1, 0}), 0.25);
    private final Frame frame = Frame.of(link, estimate, 1, 2, new byte[][] {{0, 1, 1}, {0, 1, 1}});
    private final ComplexMatrix both = ComplexMatrix.wrap(1, 2, new double[] {3, 0, 3, 0});

    @Test
    void padsTheLastSymbolWithZeros() {
        assertThat(link.slots()).isEqualTo(2);
        assertThat(new int[] {frame.label(0, 0), frame.label(0, 1), frame.codeBit(0, 2)})
                .containsExactly(1, 2, 1);
    }

    /** With βP = [1, 1], user 0 has the gain 2i, and the variance 4 + 1 + 0.25·2. */
    @Test
    void tellsAUserItsGainAndAllThatDisturbsIt() {
        Receiver receiver =
                Transmission.linearOnAverage(frame, both).receivers().get(0);
        double[] sample = {0, 2};
        double[] llrs = new double[2];
        receiver.equalize(sample);
        receiver.llrs(sample, llrs);
        assertThat(llrs).containsExactly(new double[] {2 * Math.sqrt(2) * 4 / 5.5, 0}, within(1e-12));
    }

    @Test
    void onlyAnAverageBudgetMayBeExceededInAFrame() {
        Transmission onAverage = Transmission.linearOnAverage(frame, both);
        onAverage.requireValid(frame);
        assertThat(Transmission.linear(frame, both).signal().squaredNorm()).isCloseTo(4, within(1e-12));
        assertThatThrownBy(() -> Transmission.of(onAverage.signal(), onAverage.receivers())
                        .requireValid(frame))
                .hasMessageContaining("times the power budget");
        onAverage.signal().data()[0] *= 2;
        assertThatThrownBy(() -> onAverage.requireValid(frame)).hasMessageContaining("times the power budget");
        onAverage.signal().data()[0] = Double.NaN;
        assertThatThrownBy(() -> onAverage.requireValid(frame)).hasMessageContaining("not finite");
    }
}
