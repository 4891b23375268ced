package org.precodec.testkit;

import static org.precodec.testkit.Faulty.assertCaught;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.precodec.api.View;
import org.precodec.api.code.Code;
import org.precodec.api.code.CodeProvider;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.FreeDistance;
import org.precodec.api.code.HardDecoder;
import org.precodec.api.code.Repetition;
import org.precodec.api.code.SoftDecoder;
import org.precodec.api.code.Trellis;
import org.precodec.api.provider.Settings;

class FaultyCodesTest {
    private static final Code CONVOLUTIONAL = SmallCode.all().get(3);
    private static final Trellis TRELLIS = CONVOLUTIONAL.view(Trellis.class).orElseThrow();

    /** The convolutional code, with other views or decoders. */
    private record Changed(List<View> views, HardDecoder hardDecoder, SoftDecoder softDecoder) implements Code {
        @Override
        public int length() {
            return CONVOLUTIONAL.length();
        }

        @Override
        public int informationLength() {
            return CONVOLUTIONAL.informationLength();
        }

        @Override
        public void encode(byte[] information, byte[] codeWord) {
            CONVOLUTIONAL.encode(information, codeWord);
        }
    }

    private static CodeContract contract(Code code) {
        class Fixed extends Faulty implements CodeProvider {
            @Override
            public Code create(Settings settings) {
                return code;
            }
        }
        return new CodeContract(new Fixed()) {};
    }

    private static CodeContract viewing(View... views) {
        return contract(new Changed(List.of(views), CONVOLUTIONAL.hardDecoder(), CONVOLUTIONAL.softDecoder()));
    }

    private static CodeContract decoding(SoftDecoder decoder) {
        return contract(new Changed(List.of(), CONVOLUTIONAL.hardDecoder(), decoder));
    }

    @Test
    void theCodesThatPrecodersAreTriedWithAreSound() {
        SmallCode.all().forEach(code -> Faulty.assertSound(contract(code)));
    }

    @Test
    void viewsThatPromiseTooMuch() {
        assertCaught(viewing(new ErrorCorrection(3)), "correctsWhatItPromises", "promises 3");
        assertCaught(viewing(new Repetition(2)), "repeatsAsItSays", "Repetition");
        assertCaught(viewing(new FreeDistance(6), TRELLIS), "keepsItsFreeDistance", "weight 5");
        assertCaught(viewing(new FreeDistance(6)), "keepsItsFreeDistance", "weight 5");
        assertCaught(viewing(new FreeDistance(5), new FreeDistance(4)), "hasValidSizes", "one view of each class");
    }

    @Test
    void aTrellisWithItsGeneratorsSwapped() {
        List<Trellis.Section> swapped = TRELLIS.sections().stream()
                .map(section -> new Trellis.Section(
                        section.branches(),
                        List.of(section.positions().get(1), section.positions().get(0))))
                .toList();
        assertCaught(viewing(new Trellis(4, swapped)), "followsItsTrellis", "no path");
    }

    @Test
    void aTrellisThatForgetsItsTermination() {
        List<Trellis.Section> open = TRELLIS.sections().stream()
                .map(section -> new Trellis.Section(TRELLIS.sections().get(0).branches(), section.positions()))
                .toList();
        assertCaught(viewing(new Trellis(4, open)), "followsItsTrellis", "number of paths");
    }

    @Test
    void theOtherSignOfLlrs() {
        assertCaught(
                decoding((llrs, information) -> CONVOLUTIONAL
                        .softDecoder()
                        .decode(Arrays.stream(llrs).map(llr -> -llr).toArray(), information)),
                "decodesWithoutNoise",
                "soft decoding");
    }

    @Test
    void aDecoderThatWritesNothingOrChangesItsInput() {
        assertCaught(decoding((llrs, information) -> {}), "decodesWithoutNoise", "every place");
        assertCaught(decoding((llrs, information) -> llrs[0] = 0), "decodesWithoutNoise", "changes its input");
    }

    @Test
    void aDecoderWithAMemory() {
        AtomicInteger calls = new AtomicInteger();
        assertCaught(
                decoding((llrs, information) -> Arrays.fill(information, (byte) (calls.incrementAndGet() % 2))),
                "isRepeatable",
                "two results");
    }
}
