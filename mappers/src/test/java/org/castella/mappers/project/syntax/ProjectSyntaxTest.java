package org.castella.mappers.project.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectSyntaxTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "LENGTH=12 m=12000",
                "LENGTH=12m=12000",
                "LENGTH=1,5 m=1500",
                "LENGTH=12\u00a0000=12000",
                "LENGTH=\u221240=-40",
                "LENGTH=10 ft=3048",
                "LENGTH=1.2e3=1200",
                "LENGTH=0,125 m=125",
                "FORCE=40=40000",
                "FORCE=400 daN=4000",
                "LINE_LOAD=12=12",
                "LINE_LOAD=1200 daN/m=12",
                "MOMENT=3 kN·m=3e6",
                "STRESS=35.5 kN/cm²=355",
                "ANGLE=180=3.141592654"
            })
    void readsAQuantityInItsUnit(TypedQuantity measure, String text, double value) {
        assertThat(measure.parse(text)).isCloseTo(value, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12,000",
                "12 kN",
                "12 furlongs",
                "m",
                "",
                "NaN",
                ".inf",
                "1e999",
                "1.2.3",
                "12 00",
                "1-2",
                "0x10"
            })
    void refusesWhatIsNotOneLength(String text) {
        assertThatThrownBy(() -> TypedQuantity.LENGTH.parse(text))
                .isExactlyInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("\"" + text + "\"");
    }

    @Test
    void readsListsAsRobotWritesThem() {
        assertThat(NameList.parse("5 6 11to13, 20to24by2;9to8 R1", Set.of(), new Problems()))
                .containsExactly("5", "6", "11", "12", "13", "20", "22", "24", "9", "8", "R1");
        Problems problems = new Problems();
        assertThat(NameList.parse("1to999999999", Set.of(), problems)).isEmpty();
        assertThat(problems.errors()).hasSize(1);
    }

    @Test
    void anyTextIsAFiniteQuantityOrARefusalAndAListOrAnError() {
        Random random = new Random(11);
        String[] parts = {
            "0", "1", "99", "123456789", ".", ",", " ", "-", "+", "e", "m", "kN", "to", "by", ";", "\u2212"
        };
        for (int trial = 0; trial < 20_000; trial++) {
            String text = random.ints(1 + random.nextInt(7), 0, parts.length)
                    .mapToObj(i -> parts[i])
                    .collect(Collectors.joining());
            try {
                assertThat(TypedQuantity.LENGTH.parse(text)).isFinite();
            } catch (IllegalArgumentException e) {
                assertThat(e).as(text).isExactlyInstanceOf(IllegalArgumentException.class);
            }
            assertThat(NameList.parse(text, Set.of(), new Problems())).hasSizeLessThan(1_000_000);
        }
    }
}
