package org.castella.engine.model.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.castella.engine.model.material.Grades;
import org.castella.engine.model.section.catalogue.Sections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "ipe450=IPE 450",
                "IPE-450=IPE 450",
                "HE 300 A=HEA 300",
                "HE300B=HEB 300",
                "hem 200=HEM 200",
                "UB457/191/67=UB 457x191x67",
                "457x191x67 UB=UB 457x191x67",
                "457x191UB67=UB 457x191x67",
                "UKC 254×254×73=UC 254x254x73",
                "W16X36=W 410x180x53",
                "W410x53=W 410x180x53",
                "M_IPE-Beam:IPE 300=IPE 300",
                "CHS 244,5x10=CHS 244.5x10",
                "SHS 100x5=SHS 100x100x5"
            })
    void findsANameHoweverItIsSpelt(String typed, String meant) {
        assertThat(Sections.find(typed)).map(Section::name).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IPE 451", "IPE 450 R", "IPE 750", "HEAA 310", "2 IPE 300", "CHS 20x10", "C 200", ""})
    void takesNoOtherSectionForAKnownOne(String typed) {
        assertThat(Sections.find(typed)).isEmpty();
    }

    @Test
    void suggestsTheNearestSize() {
        assertThat(Sections.nearest("IPE 455")).isEqualTo("IPE 450");
        assertThat(Sections.nearest("HAE 300")).contains("300");
    }

    @Test
    void aWeldedSectionHasItsClosedFormProperties() {
        SectionProperties properties = ISection.of(600, 200, 10, 20, 0).properties();
        assertThat(properties.area()).isCloseTo(2 * 200 * 20 + 560 * 10, within(1e-6));
        assertThat(properties.iy())
                .isCloseTo((200 * Math.pow(600, 3) - 190 * Math.pow(560, 3)) / 12, withinPercentage(1e-9));
        assertThat(properties.wplY()).isCloseTo(200 * 20 * 580 + 10 * 560 * 560 / 4.0, withinPercentage(1e-9));
    }

    /** EN 1993-1-1, Table 3.1; 50 ksi is 344.7 MPa. */
    @ParameterizedTest
    @CsvSource({
        "S 355 J2,40,355",
        "S355,41,335",
        "STEEL/S235JR,10,235",
        "ASTM A992,10,344.74",
        "A572 Gr. 50,10,344.74",
        "A36,10,248.21"
    })
    void aGradesStrengthFollowsTheThickness(String name, double thickness, double fy) {
        assertThat(Grades.find(name).orElseThrow().fy(thickness)).isCloseTo(fy, within(0.01));
    }
}
