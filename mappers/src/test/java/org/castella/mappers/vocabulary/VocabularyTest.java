package org.castella.mappers.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class VocabularyTest {
    private static final Vocabulary SAF = Vocabulary.of("saf");

    @Test
    void whatIsNotListedLeavesMembersIncomplete() {
        assertThat(SAF.treatment("StructuralNovelty")).isEqualTo(Treatment.INCOMPLETE);
        assertThat(SAF.treatment("StructuralMaterial", "Novelty")).isEqualTo(Treatment.INCOMPLETE);
    }

    @Test
    void caseSpacesAndPunctuationDoNotCount() {
        assertThat(SAF.treatment("structural material", "E-MODULUS")).isEqualTo(Treatment.USED);
    }

    @Test
    void aStarStandsForTheTableAndAllItsFields() {
        assertThat(SAF.treatment("Project")).isEqualTo(Treatment.HARMLESS);
        assertThat(SAF.treatment("Project", "Anything")).isEqualTo(Treatment.HARMLESS);
    }
}
