package org.castella.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "9,38|9.38",
                "-0.00|0",
                "2,60343e-15|2.60343e-15",
                "1.234,5|1234.5",
                "1,234.5|1234.5",
                "1 234,5|1234.5",
                "1\u00a0234|1234",
                "1'234'567.8|1234567.8",
                "\u22127,5|-7.5",
                "0,125|0.125",
                "1234,567|1234.567",
                "1.234.567|1234567",
                "+.5|0.5",
                "1.5E+3|1500",
                "0.1234567890123456789|0.1234567890123456789"
            })
    void readsWhatHasOneMeaning(String text, double expected) {
        assertThat(NumberText.of(text).value()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "-",
                ".",
                "1e",
                "1e999",
                "NaN",
                "Infinity",
                "0x10",
                "1d",
                "1 2",
                "1,2,3",
                "12.34.56",
                "1.234,567.8",
                "--1",
                "1/2",
                "5 m"
            })
    void refusesTheRest(String text) {
        assertThat(NumberText.of(text).isNumber()).isFalse();
    }

    @Test
    void threeDecimalsMayBeThousands() {
        assertThat(NumberText.of("1,234")).isEqualTo(new NumberText(1234, 1.234));
        assertThat(NumberText.of("1,234").value()).isNaN();
    }

    @Test
    void readsBackWhatTheJdkPrintsInAnyLocale() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(10))) / 100;
            Locale locale = Locale.forLanguageTag(
                    List.of("en", "de", "fr", "de-CH", "pl", "tr").get(i % 6));
            String text = String.format(locale, i % 5 == 0 ? "%.2f" : "%,.2f", value);
            assertThat(NumberText.of(text).value()).as(text).isCloseTo(value, within(0.0));
        }
    }
}
