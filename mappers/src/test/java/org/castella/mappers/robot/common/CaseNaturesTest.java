package org.castella.mappers.robot.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.castella.engine.model.structure.LoadCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseNaturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                PERMANENT   | Structural, Non-structural, dead, ciężar własny, Eigengewicht
                IMPOSED     | live, Category B, d'exploitation, eksploatacyjne, Nutzlast, sobrecarga
                ASSEMBLY    | Category C, Catégorie D
                STORAGE     | Category E, Kategoria E
                ROOF        | Category H
                SNOW        | snow, neige, śnieg, Schnee, снег
                WIND        | wind, variable wind, vent, wiatr, ветер
                TEMPERATURE | temperature, thermique
                ACCIDENTAL  | accidental, wyjątkowe, außergewöhnlich
                SEISMIC     | seismic, sísmica, Erdbeben, сейсмическая
                UNKNOWN     | acidental, other
                """)
    void naturesAreKnownInEachLanguage(LoadCase.Nature nature, String words) {
        assertThat(words.split(", ", -1))
                .allSatisfy(word -> assertThat(CaseNatures.of(word)).isEqualTo(nature));
    }

    @ParameterizedTest
    @CsvSource({
        "DL1, PERMANENT",
        "Q2, IMPOSED",
        "Windlast 1, WIND",
        "Windows, UNKNOWN",
        "Ventilation, UNKNOWN",
        "Accidental impact, UNKNOWN"
    })
    void aTitleNeverLowersALoadFactorByAGuess(String title, LoadCase.Nature nature) {
        assertThat(CaseNatures.ofTitle(title)).isEqualTo(nature);
    }
}
