package org.castella.exchange.str;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberListTest {
    /** The English forms are the examples of Robot's guide. */
    @ParameterizedTest
    @CsvSource({
        "2 3 6,2 3 6",
        "6TO10,6 7 8 9 10",
        "6TO10By2,6 8 10",
        "4R3,4 5 6 7",
        "4R3By2,4 6 8 10",
        "1TO5EXC2 4,1 3 5",
        "6A10P2,6 8 10",
        "6do10K2,6 8 10",
        "1 to 3 7,1 2 3 7"
    })
    void readsRobotsForms(String text, String expected) {
        assertThat(NumberList.of(text).stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1to999999999",
                "1R999999999",
                "5to1",
                "1to5by0",
                "1to",
                "x",
                "12345678901",
                "1to600000 1to600000"
            })
    void refusesTheRest(String text) {
        assertThatThrownBy(() -> NumberList.of(text)).isInstanceOf(NumberList.Refused.class);
    }

    @Test
    void anyTextIsAListOfDistinctNumbersOrRefused() {
        Random random = new Random(3);
        List<String> parts = List.of("1", "7", "42", "0", "999999999", "to", "by", "R", "EXC", " ", " ", ",", "-", "à");
        int read = 0;
        for (int i = 0; i < 5000; i++) {
            String text = random.ints(1 + random.nextInt(5), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(Collectors.joining());
            try {
                assertThat(NumberList.of(text)).as(text).doesNotHaveDuplicates().allMatch(number -> number >= 0);
                read++;
            } catch (NumberList.Refused e) {
                assertThat(e).hasMessageMatching("(is|has|lists) .*");
            }
        }
        assertThat(read).isBetween(500, 4500);
    }
}
