package org.precodec.codecs.convolutional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.precodec.api.InputException;
import org.precodec.api.code.Code;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.FreeDistance;
import org.precodec.api.code.Trellis;
import org.precodec.api.provider.Settings;
import org.precodec.codecs.Codes;
import org.precodec.codecs.Words;

class ConvolutionalCodeTest {
    static Code create(Map<String, ?> given) {
        ConvolutionalProvider provider = new ConvolutionalProvider();
        return provider.create(Settings.of(provider.parameters(), given));
    }

    @Test
    void theImpulseResponseIsTheTapsFromTheHighestBit() {
        assertThat(Codes.convolutional().length()).isEqualTo(1008);
        for (List<?> generators : List.of(List.of(171, 133), List.of("0171", "0o133"), List.of("171, 133"))) {
            Code code = create(Map.of("generators", generators, "k", 1));
            assertThat(Words.encode(code, Words.parse("1"))).isEqualTo(Words.parse("11101111000111"));
        }
    }

    /** Well-known distances, those of the punctured codes of DVB-S among them. */
    @ParameterizedTest
    @CsvSource({
        "7 5,1,5",
        "23 35,1,7",
        "171 133,1,10",
        "753 561,1,12",
        "557 663 711,1,18",
        "171 133,10;11,6",
        "171 133,101;110,5",
        "171 133,10101;11010,4",
        "171 133,1000101;1111010,3"
    })
    void computesTheFreeDistance(String generators, String puncture, int distance) {
        assertThat(create(Map.of("generators", generators, "puncture", puncture))
                        .views())
                .contains(new FreeDistance(distance), new ErrorCorrection((distance - 1) / 2));
    }

    @Test
    void anUnterminatedCodePromisesNoCorrection() {
        assertThat(create(Map.of("termination", "none")).view(ErrorCorrection.class))
                .isEmpty();
    }

    @Test
    void aPuncturingVectorAndItsRowsAreOnePattern() {
        for (Object pattern : List.of(
                List.of(1, 1, 0, 1, 1, 0),
                "110110",
                "[1;1;0;1;1;0]",
                List.of("101", "110"),
                "[[1, 0, 1], [1, 1, 0]]",
                List.of(List.of(1, 0, 1), List.of(1, 1, 0)))) {
            Code code = create(Map.of("puncture", pattern, "k", 1));
            assertThat(Words.encode(code, Words.parse("1"))).isEqualTo(Words.parse("1101110011"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "171 139,1,octal",
        "6 5,1,catastrophic",
        "744 554,1,'[171, 133]'",
        "7 5,01,catastrophic",
        "7 5,100,catastrophic",
        "7,1,give 2 to 16",
        "7 0,1,positive",
        "1111001 1011011,1,constraint length",
        "7 5,0,at least one 1",
        "7 5,12,0 and 1",
        "7 5,11;1,rows",
        "x 5,1,octal",
        "1 1,1,constraint length"
    })
    void refusesWithTheReason(String generators, String puncture, String reason) {
        assertThatThrownBy(() -> create(Map.of("generators", generators, "puncture", puncture)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource({"15 17,1,zero", "171 133,110110,zero", "5 7 7,11011,none"})
    void thePathsOfTheTrellisAreTheCodeWords(String generators, String puncture, String termination) {
        Code code = create(Map.of("generators", generators, "puncture", puncture, "termination", termination, "k", 6));
        Trellis trellis = code.view(Trellis.class).orElseThrow();
        List<String> paths = new ArrayList<>();
        walk(trellis, 0, 0, new byte[code.length()], paths);
        assertThat(paths)
                .containsExactlyInAnyOrderElementsOf(
                        Words.codeBook(code).stream().map(Arrays::toString).toList());
        assertThat(trellis.sections().get(1).branches())
                .isSameAs(trellis.sections().get(0).branches());
    }

    private static void walk(Trellis trellis, int step, int state, byte[] word, List<String> paths) {
        if (step == trellis.sections().size()) {
            paths.add(Arrays.toString(word));
            return;
        }
        Trellis.Section section = trellis.sections().get(step);
        for (Trellis.Branch branch : section.branches()) {
            if (branch.from() == state) {
                for (int output = 0; output < section.positions().size(); output++) {
                    if (section.positions().get(output) != Trellis.PUNCTURED) {
                        word[section.positions().get(output)] = (byte) ((branch.output() >> output) & 1);
                    }
                }
                walk(trellis, step + 1, branch.to(), word, paths);
            }
        }
    }
}
