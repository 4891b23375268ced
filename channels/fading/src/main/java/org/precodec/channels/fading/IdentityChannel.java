package org.precodec.channels.fading;

import java.util.List;
import java.util.random.RandomGenerator;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.InputException;
import org.precodec.api.channel.Channel;
import org.precodec.api.channel.ChannelDraw;

/** H = I: no fading and no interference. */
public final class IdentityChannel implements Channel {
    private final int users;
    private final int antennas;

    /** Refuses a user without an antenna. */
    public IdentityChannel(int users, int antennas) {
        if (users < 1 || users > antennas) {
            throw new InputException("awgn gives each user an antenna of its own, so it cannot serve " + users
                    + " users with " + antennas + "; make antennas equal to users, or use rayleigh");
        }
        this.users = users;
        this.antennas = antennas;
    }

    @Override
    public double meanGain() {
        return 1.0 / antennas;
    }

    @Override
    public ChannelDraw draw(long frame, RandomGenerator random) {
        ComplexMatrix matrix = ComplexMatrix.zeros(users, antennas);
        for (int user = 0; user < users; user++) {
            matrix.set(user, user, 1, 0);
        }
        return ChannelDraw.of(matrix, meanGain());
    }

    @Override
    public List<String> notes() {
        return antennas == 1
                ? List.of()
                : List.of("awgn with " + antennas + " antennas has the mean gain 1/" + antennas
                        + ", to which the transmit SNR and Eb/N0 refer; for textbook curves use one user and one"
                        + " antenna");
    }
}
