package org.example.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.precodec.testkit.CodeContract;

class GolayTest extends CodeContract {
    GolayTest() {
        super(new GolayProvider());
    }

    @Test
    void hasTheWeightsOfTheGolayCode() {
        Map<Integer, Integer> counts = new HashMap<>();
        byte[] information = new byte[12];
        byte[] word = new byte[23];
        for (int message = 0; message < 4096; message++) {
            for (int bit = 0; bit < 12; bit++) {
                information[bit] = (byte) ((message >> bit) & 1);
            }
            new GolayCode().encode(information, word);
            counts.merge(IntStream.range(0, 23).map(i -> word[i]).sum(), 1, Integer::sum);
        }
        assertEquals(Map.of(0, 1, 7, 253, 8, 506, 11, 1288, 12, 1288, 15, 506, 16, 253, 23, 1), counts);
    }
}
