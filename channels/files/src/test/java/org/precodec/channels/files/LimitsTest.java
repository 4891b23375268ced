package org.precodec.channels.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precodec.api.InputException;

/** Each refusal must come before anything large is allocated. The pom sets the heap to 256 MB. */
class LimitsTest {
    private static final int ALLOWANCE = 12 << 20;
    private static final int ZEROS = 24_000_000;

    @TempDir
    Path folder;

    private static void assertRefusedCheaply(ChannelFile file, String cause) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThatThrownBy(() -> file.channel(2, 3))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(ALLOWANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            999999999999999999, 2, 3 | over the limit of 67108864 entries
            10000000, 2, 3           | -Xmx
            1000000, 2, 3            | the data end after 1 of 6000000 numbers
            -1, 2, 3                 | is not a list
            0, 2, 3                  | nothing fits
            """)
    void aDeclaredShapeIsNotTrusted(String shape, String cause) throws IOException {
        assertRefusedCheaply(ChannelFile.of(Files.write(folder.resolve("h.npy"), Fixtures.npy(shape, 1))), cause);
    }

    @ParameterizedTest
    @CsvSource({"5, more data follow", "500000, has no value above"})
    void aZipBombIsNotKept(int frames, String cause) throws IOException {
        Path path = folder.resolve("h.npz");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
            zip.putNextEntry(new ZipEntry("H.npy"));
            zip.write(Fixtures.npy(frames + ", 2, 3"));
            zip.write(new byte[ZEROS]);
        }
        assertRefusedCheaply(ChannelFile.of(path), cause);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 240, more data follow",
        "5, 24000000, bytes are stored for 30 numbers",
        "2000000000, 240, over the limit"
    })
    void aZlibBombIsNotKept(int frames, int storedBytes, String cause) throws IOException {
        ByteBuffer array = ByteBuffer.allocate(64);
        array.asIntBuffer()
                .put(new int[] {14, ZEROS, 6, 8, 6, 0, 5, 12, 2, 3, frames, 0, 0x10001, 'H' << 24, 9, storedBytes});
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(compressed)) {
            deflater.write(array.array());
            deflater.write(new byte[ZEROS]);
        }
        ByteBuffer file = ByteBuffer.allocate(136 + compressed.size())
                .put((" ".repeat(124) + "\1\0MI").getBytes(ISO_8859_1))
                .putInt(15)
                .putInt(compressed.size())
                .put(compressed.toByteArray());
        assertRefusedCheaply(ChannelFile.of(Files.write(folder.resolve("h.mat"), file.array())), cause);
    }

    @ParameterizedTest
    @CsvSource({"declared, over the limit", "unwritten, never written", "inflating, does not end where it should"})
    void anHdf5BombIsNotKept(String variable, String cause) {
        assertRefusedCheaply(ChannelFile.of(Fixtures.path("hdf5-bombs.h5")).withVariable(variable), cause);
    }

    @Test
    void aStrayIndexCostsNoMemory() throws IOException {
        Path path = Files.writeString(folder.resolve("h.csv"), Fixtures.csv() + "1000000,0,0,1,1\n");
        assertRefusedCheaply(ChannelFile.of(path), "no row gives frame 5, user 0, antenna 0");
    }

    @Test
    void anOversizedTextIsNotRead() throws IOException {
        Path path = Files.writeString(folder.resolve("h.csv"), Fixtures.csv());
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            file.setLength(300L << 20);
        }
        assertRefusedCheaply(ChannelFile.of(path), "over the limit");
    }
}
