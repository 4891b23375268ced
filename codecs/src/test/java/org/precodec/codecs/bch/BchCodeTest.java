package org.precodec.codecs.bch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

class BchCodeTest {
    private final SplittableRandom random = new SplittableRandom(2);

    /** The word of the lowest information bit is the generator, which textbooks list in octal. */
    @ParameterizedTest
    @CsvSource({"7,4,1,13", "15,7,2,721", "15,5,3,2467", "31,16,3,107657", "63,45,3,1701317", "255,239,2,267543"})
    void generatorsAreThePublishedOnes(int length, int bits, int correctable, String octal) {
        Code code = Codes.bch(length, bits);
        byte[] lowest = Words.parse("0".repeat(bits - 1) + "1");
        String generator = Integer.toBinaryString(Integer.parseInt(octal, 8));
        assertThat(Words.encode(code, lowest)).isEqualTo(Words.parse("0".repeat(bits - 1) + generator));
        assertThat(code.view(ErrorCorrection.class)).contains(new ErrorCorrection(correctable));
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 15, 31, 63, 127, 255, 511, 1023})
    void everyCodeCorrectsWhatItPromises(int length) {
        BchCode.family(length).forEach((bits, correctable) -> {
            Code code = Codes.bch(length, bits);
            HardDecoder decoder = code.hardDecoder();
            for (int errors : new int[] {0, random.nextInt(correctable + 1), correctable}) {
                byte[] information = Words.random(bits, random);
                byte[] received = Words.withErrors(Words.encode(code, information), errors, random);
                assertThat(Words.decode(code, decoder, received)).isEqualTo(information);
            }
        });
    }

    @Test
    void takesTheWordWithinReachOrLeavesTheReceivedBits() {
        Code code = Codes.bch(15, 5);
        List<byte[]> book = Words.codeBook(code);
        HardDecoder decoder = code.hardDecoder();
        for (int trial = 0; trial < 3000; trial++) {
            byte[] received = Words.random(15, random);
            byte[] expected = book.stream()
                    .filter(word -> Words.distance(word, received) <= 3)
                    .findAny()
                    .orElse(received);
            assertThat(Words.decode(code, decoder, received)).isEqualTo(Arrays.copyOf(expected, 5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 7, 15})
    void softHammingDecodingIsMaximumLikelihood(int length) {
        Code code = Codes.hamming(length);
        List<byte[]> book = Words.codeBook(code);
        SoftDecoder decoder = code.softDecoder();
        for (int trial = 0; trial < 500; trial++) {
            double[] llrs = random.doubles(length, -3, 3).map(x -> x * x * x).toArray();
            if (trial % 2 == 0) {
                Arrays.setAll(llrs, i -> Math.rint(llrs[i] / 4));
            }
            assertThat(Words.cost(Words.encode(code, Words.decode(code, decoder, llrs)), llrs))
                    .isCloseTo(Words.leastCost(book, llrs), within(1e-9));
        }
    }

    @Test
    void chaseDecodingComesNearMaximumLikelihood() {
        Code code = Codes.bch(15, 7);
        List<byte[]> book = Words.codeBook(code);
        SoftDecoder decoder = code.softDecoder();
        int missed = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double[] llrs = Words.llrs(book.get(random.nextInt(book.size())), 0.9, random);
            double cost = Words.cost(Words.encode(code, Words.decode(code, decoder, llrs)), llrs);
            missed += cost > Words.leastCost(book, llrs) + 1e-9 ? 1 : 0;
        }
        assertThat(missed).isLessThan(4);
    }

    @Test
    void refusalsListWhatExists() {
        assertThatThrownBy(() -> Codes.hamming(8)).hasMessageContaining("3, 7, 15, 31");
        assertThatThrownBy(() -> Codes.bch(127, 90))
                .hasMessageContainingAll("(127, 85) with t = 6", "(127, 92) with t = 5");
        assertThatThrownBy(() -> Codes.bch(15, 15)).hasMessageContaining("(15, 11)");
    }
}
