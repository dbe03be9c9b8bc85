package org.castella.engine.base.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void roundsAsExactDecimalsDoEvenAtTies() {
        Random random = new Random(5);
        for (int trial = 0; trial < 20_000; trial++) {
            double any = Math.pow(10, -4 + 8 * random.nextDouble());
            double tie = BigDecimal.valueOf(10_005 + 10L * random.nextInt(9000), 1 + random.nextInt(8))
                    .doubleValue();
            for (double value : new double[] {any, -any, tie, -tie, Math.nextDown(tie)}) {
                assertThat(Numbers.text(value))
                        .isEqualTo(BigDecimal.valueOf(value)
                                .round(new MathContext(4))
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
    }
}
