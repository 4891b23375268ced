package org.precodec.engine.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AccumulatorTest {
    @Test
    void sumsExactlyHoweverTheFramesAreSplit() {
        SplittableRandom random = new SplittableRandom(1);
        Accumulator whole = new Accumulator(1);
        Accumulator[] parts = {new Accumulator(1), new Accumulator(1)};
        BigDecimal exact = BigDecimal.ZERO;
        for (int frame = 0; frame < 2000; frame++) {
            double[] value = {Math.scalb(1 + random.nextDouble(), random.nextInt(-100, 95))};
            whole.add(value);
            parts[random.nextInt(2)].add(value);
            exact = exact.add(new BigDecimal(value[0]));
        }
        assertThat(parts[1].tally().plus(parts[0].tally())).isEqualTo(whole.tally());
        assertThat(whole.tally().sums().get(0))
                .isEqualTo(exact.multiply(BigDecimal.valueOf(2).pow(Tally.FRACTION_BITS))
                        .toBigIntegerExact());
    }
}
