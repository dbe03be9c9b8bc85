package org.castella.mappers.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordListTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "limit-states",
                "robot-case-labels",
                "robot-cells",
                "robot-headers",
                "robot-natures",
                "saf-natures",
                "sap-natures",
                "totals",
                "wind-sides"
            })
    void noLineHasABadPatternOrAnEmptyWordThatWouldFitAnyText(String file) {
        WordList list = WordList.of(file);
        assertThat(list.meanings())
                .isNotEmpty()
                .noneMatch(meaning -> list.pattern(meaning).matcher("").matches());
    }

    @Test
    void aMeaningGoesOnOverSeveralLines() {
        assertThat(WordList.of("robot-headers").words("SECTION_NAME")).contains("Section name", "Имя сечения");
    }

    @Test
    void aWholeWordIsNoPartOfAnother() {
        Pattern wind = Pattern.compile(WordList.of("saf-natures").wholeWord("WIND"));
        assertThat("Variable, WIND 1").containsPattern(wind);
        assertThat("Windows").doesNotContainPattern(wind);
    }
}
