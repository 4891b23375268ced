package org.precodec.codecs.repetition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.precodec.api.InputException;
import org.precodec.api.code.Code;
import org.precodec.api.code.ErrorCorrection;
import org.precodec.api.code.Repetition;
import org.precodec.codecs.Codes;
import org.precodec.codecs.Words;

class RepetitionCodeTest {
    @Test
    void majorityWinsAndTheFirstCopySettlesATie() {
        Code code = Codes.repetition(4, 4);
        assertThat(Words.encode(code, Words.parse("1001"))).isEqualTo(Words.parse("1111000000001111"));
        assertThat(Words.decode(code, code.hardDecoder(), Words.parse("0111100010100101")))
                .isEqualTo(Words.parse("1010"));
        assertThat(code.views()).startsWith(new ErrorCorrection(1), new Repetition(4));
    }

    @Test
    void softDecodingSumsRatiosOfAnySize() {
        Code code = Codes.repetition(5, 2);
        double[] llrs = {1, 1, 1, 1, -5, 1e308, 1e308, -1e308, -1e308, -1e308};
        assertThat(Words.decode(code, code.softDecoder(), llrs)).isEqualTo(Words.parse("11"));
    }

    @Test
    void uncodedPassesBitsThrough() {
        Code code = Codes.uncoded(3);
        assertThat(Words.decode(code, code.hardDecoder(), Words.encode(code, Words.parse("101"))))
                .isEqualTo(Words.parse("101"));
        assertThat(Words.decode(code, code.softDecoder(), new double[] {-Double.MIN_VALUE, 2, -3}))
                .isEqualTo(Words.parse("101"));
        assertThat(code.view(ErrorCorrection.class)).contains(new ErrorCorrection(0));
    }

    @Test
    void refusesSizesOutOfRange() {
        assertThatThrownBy(() -> Codes.uncoded(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> Codes.repetition(1000, 1_000_000)).hasMessageContaining("over the limit");
    }
}
