package org.precodec.codecs.convolutional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.precodec.api.code.Code;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.SoftDecoder;
import org.precodec.codecs.Codes;
import org.precodec.codecs.Words;

class ViterbiDecoderTest {
    private final SplittableRandom random = new SplittableRandom(3);

    @ParameterizedTest
    @CsvSource({
        "3 1,1",
        "7 5,1",
        "13 6,1",
        "23 35,1110",
        "171 133,1",
        "171 133,110110",
        "557 663 711,1",
        "25 27 33 35 37,1"
    })
    void agreesWithExhaustiveSearch(String generators, String puncture) {
        for (int trial = 0; trial < 40; trial++) {
            Code code = ConvolutionalCodeTest.create(Map.of(
                    "generators",
                    generators,
                    "puncture",
                    puncture,
                    "k",
                    1 + trial / 2 % 10,
                    "termination",
                    trial % 2 == 0 ? "zero" : "none"));
            List<byte[]> book = Words.codeBook(code);
            double[] llrs = random.doubles(code.length(), -1, 1).toArray();
            byte[] received = Words.signs(llrs);
            assertThat(Words.cost(Words.encode(code, Words.decode(code, code.softDecoder(), llrs)), llrs))
                    .isCloseTo(Words.leastCost(book, llrs), within(1e-4));
            assertThat(Words.distance(Words.encode(code, Words.decode(code, code.hardDecoder(), received)), received))
                    .isEqualTo(book.stream()
                            .mapToInt(word -> Words.distance(word, received))
                            .min()
                            .orElseThrow());
            // Equal sizes stretch the metrics furthest.
            double[] extreme = Arrays.stream(llrs).map(Math::signum).toArray();
            assertThat(Words.cost(Words.encode(code, Words.decode(code, code.softDecoder(), extreme)), extreme))
                    .isEqualTo(Words.leastCost(book, extreme));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-305, 1e-9, 1e9, 1e306})
    void theScaleOfTheRatiosDoesNotMatter(double scale) {
        Code code = Codes.convolutional();
        double[] llrs = Words.llrs(Words.encode(code, Words.random(498, random)), 1, random);
        assertThat(Words.decode(
                        code,
                        code.softDecoder(),
                        Arrays.stream(llrs).map(llr -> llr * scale).toArray()))
                .isEqualTo(Words.decode(code, code.softDecoder(), llrs));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e6, 1e12, 1e300})
    void knownBitsDoNotSwampTheOthers(double certainty) {
        Code code = ConvolutionalCodeTest.create(Map.of("k", 8));
        List<byte[]> book = Words.codeBook(code);
        SoftDecoder decoder = code.softDecoder();
        for (int trial = 0; trial < 100; trial++) {
            byte[] word = book.get(random.nextInt(book.size()));
            double[] llrs = Words.llrs(word, 1.5, random);
            random.ints(3, 0, word.length).forEach(bit -> llrs[bit] = certainty * (1 - 2 * word[bit]));
            assertThat(Words.cost(Words.encode(code, Words.decode(code, decoder, llrs)), llrs))
                    .isCloseTo(Words.leastCost(book, llrs), within(0.02));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "1101", "110110"})
    void correctsWhatItPromisesEvenInABurst(String puncture) {
        Code code = ConvolutionalCodeTest.create(Map.of("puncture", puncture, "k", 13));
        int errors = code.view(ErrorCorrection.class).orElseThrow().errors();
        HardDecoder decoder = code.hardDecoder();
        for (int trial = 0; trial < 2000; trial++) {
            byte[] information = Words.random(13, random);
            byte[] received = Words.withErrors(Words.encode(code, information), errors, random);
            assertThat(Words.decode(code, decoder, received)).isEqualTo(information);
        }
    }

    @Test
    void tiesAreAFairCoinOnRandomData() {
        Code code = ConvolutionalCodeTest.create(Map.of("generators", "7 5", "k", 20));
        // The input 11 gives 11010111, so these three errors lie halfway between two code words.
        byte[] halfOfAnEvent = Words.parse("0".repeat(10) + "10010001" + "0".repeat(26));
        HardDecoder decoder = code.hardDecoder();
        int right = 0;
        for (int trial = 0; trial < 4000; trial++) {
            byte[] information = Words.random(20, random);
            byte[] received = Words.encode(code, information);
            for (int bit = 0; bit < received.length; bit++) {
                received[bit] = (byte) (received[bit] ^ halfOfAnEvent[bit]);
            }
            right += Arrays.equals(Words.decode(code, decoder, received), information) ? 1 : 0;
        }
        assertThat(right).isBetween(1870, 2130);
    }

    @ParameterizedTest
    @CsvSource({"half_6474,15 17", "onethird_577,5 7 7"})
    void matchesSionnasSamples(String name, String generators) throws IOException {
        Path folder = Path.of(System.getProperty("precodec.root"), "..", "shared", "samples", "convolutional");
        assumeTrue(Files.isDirectory(folder));
        double[][] information = frames(folder, name, "u");
        Code code = ConvolutionalCodeTest.create(
                Map.of("generators", generators, "k", information[0].length, "termination", "none"));
        for (int frame = 0; frame < information.length; frame++) {
            double[] llrs =
                    Arrays.stream(frames(folder, name, "y")[frame]).map(y -> -y).toArray();
            assertThat(Words.encode(code, bits(information[frame]))).isEqualTo(bits(frames(folder, name, "x")[frame]));
            assertThat(Words.decode(code, code.softDecoder(), llrs))
                    .isEqualTo(bits(frames(folder, name, "uhat")[frame]));
        }
    }

    private static byte[] bits(double[] values) {
        return Words.signs(Arrays.stream(values).map(value -> -value).toArray());
    }

    /** Reads the ten rows of a NumPy file of 8-byte numbers. */
    private static double[][] frames(Path folder, String name, String part) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve("conv_rate_" + name + "_ref_" + part + ".npy"));
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int start = 10 + buffer.getShort(8);
        boolean real = new String(bytes, 0, start, StandardCharsets.ISO_8859_1).contains("<f8");
        buffer.position(start);
        double[][] frames = new double[10][];
        Arrays.setAll(
                frames,
                frame -> DoubleStream.generate(() -> real ? buffer.getDouble() : (double) buffer.getLong())
                        .limit((bytes.length - start) / 80)
                        .toArray());
        return frames;
    }
}
