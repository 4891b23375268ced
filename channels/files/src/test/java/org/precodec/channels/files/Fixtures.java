package org.precodec.channels.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.precodec.api.ComplexMatrix;
import org.precodec.api.channel.Channel;

/** The files of src/test/python/write_fixtures.py, and the channel that they hold. */
final class Fixtures {
    private Fixtures() {}

    static Path path(String name) {
        try {
            return Path.of(Fixtures.class.getResource("/fixtures/" + name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static ComplexMatrix draw(Channel channel, long frame) {
        return channel.draw(frame, new SplittableRandom(1)).matrix();
    }

    static void assertIsTheChannel(Channel channel) {
        assertThat(channel.distinctDraws()).hasValue(5);
        for (int frame = 0; frame < 7; frame++) {
            ComplexMatrix matrix = draw(channel, frame);
            for (int entry = 0; entry < 6; entry++) {
                int user = entry / 3;
                int number = 100 * (3 * frame % 5) + 10 * user + entry % 3 + 1;
                assertThat(matrix.real(user, entry % 3)).isEqualTo(number);
                assertThat(matrix.imaginary(user, entry % 3)).isEqualTo(-number - 0.5);
            }
        }
    }

    static String csv() {
        StringBuilder text = new StringBuilder("frame,user,antenna,re,im\n");
        for (int entry = 0; entry < 30; entry++) {
            int frame = entry / 6;
            int user = entry / 3 % 2;
            int number = 100 * frame + 10 * user + entry % 3 + 1;
            text.append(frame + "," + user + "," + entry % 3 + "," + number + ".0,-" + number + ".5\n");
        }
        return text.toString();
    }

    /** Returns a real .npy array that declares any shape, whatever values follow. */
    static byte[] npy(String shape, double... values) {
        String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + shape + "), }\n";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes(("\u0093NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1));
        ByteBuffer data = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asDoubleBuffer().put(values);
        bytes.writeBytes(data.array());
        return bytes.toByteArray();
    }
}
