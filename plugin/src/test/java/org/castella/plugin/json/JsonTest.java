package org.castella.plugin.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonTest {
    private static String written(double value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonWriter json = new JsonWriter(out, 0)) {
            json.number(value);
        }
        return out.toString(StandardCharsets.UTF_8).strip();
    }

    @Test
    void writesPlainNumbers() {
        assertThat(DoubleStream.of(0, -0.0, -1e-15, 12_000, -0.05, 0.1 + 0.2, 99.9999999996, 1234567890.4, Double.NaN)
                        .mapToObj(JsonTest::written))
                .containsExactly("0", "0", "0", "12000", "-0.05", "0.3", "100", "1234567890", "null");
    }

    @Test
    void objectsWrittenSideBySideAreThoseWrittenInTurn() {
        for (int count : new int[] {0, 1, 200}) {
            List<Integer> items = IntStream.range(0, count).boxed().toList();
            ByteArrayOutputStream inTurn = new ByteArrayOutputStream();
            ByteArrayOutputStream sideBySide = new ByteArrayOutputStream();
            try (JsonWriter first = new JsonWriter(inTurn, 3);
                    JsonWriter second = new JsonWriter(sideBySide, 3)) {
                first.object(() ->
                        first.key("items").objects(items, item -> first.key("ż").numbers(item, 1)));
                second.object(() -> second.key("items")
                        .objectsSideBySide(items, (part, item) -> part.key("ż").numbers(item, 1)));
            }
            assertThat(sideBySide.toByteArray()).isEqualTo(inTurn.toByteArray());
        }
    }

    @Test
    void keepsEightDigitsOfAnySize() {
        Random random = new Random(3);
        for (int trial = 0; trial < 5000; trial++) {
            double value = (random.nextBoolean() ? 1 : -1) * Math.pow(10, -11 + 30 * random.nextDouble());
            assertThat(Double.parseDouble(written(value))).isCloseTo(value, withinPercentage(6e-6));
        }
    }
}
