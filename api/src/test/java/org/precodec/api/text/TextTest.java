package org.precodec.api.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.precodec.api.InputException;

class TextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void everyEncodingAndLineEndGivesOneText(String encoding, @TempDir Path folder) throws IOException {
        for (String mark : new String[] {"", encoding.startsWith("UTF") ? "\ufeff" : ""}) {
            Path file = Files.writeString(folder.resolve("a"), mark + "title: é–\r\nb\rc", Charset.forName(encoding));
            assertThat(TextFile.open(file, 100).text()).isEqualTo("title: é–\nb\nc");
        }
    }

    @Test
    void writtenNumbersReadBackExactly() {
        new Random(1)
                .longs(500)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Numbers.parse(Numbers.format(value))).isEqualTo(value));
        assertThat(Numbers.format(Numbers.parse("2.0e+23")) + " " + Numbers.format(100))
                .isEqualTo("2e23 100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "NaN", "1e999", "0x10", "3d", "", "15 dB"})
    void doubtfulNumbersAreRefused(String text) {
        assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(InputException.class);
    }
}
