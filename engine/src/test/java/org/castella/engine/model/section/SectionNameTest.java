package org.castella.engine.model.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.castella.engine.model.section.catalogue.SectionName;
import org.castella.engine.model.section.catalogue.Sections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SectionNameTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            value = {
                "S275 UKB254X102X28=UB 254x102x28",
                "UC-Universal Columns-Column:UC305x305x97:172345=UC 305x305x97",
                "Tapered Flange Beam:IPN 300=IPN 300",
                "NZ-PFC Channels beam:150PFC17.7=150PFC",
                "NZ-SHS beam:100x6.0SHS=SHS 100x100x6",
                "CL_28_stalen_kolom_buis_rond:B152.4x12.5:523456=CHS 152.4x12.5",
                "IPE 80 | DIN 1025-5:1994-03; ... | --=IPE 80",
                "CS1 - IPE300=IPE 300",
                "IPE300-S235=IPE 300",
                "HEB 300 S355J2+N=HEB 300",
                "L  75X 75X 6=L 75x75x6",
                "L 2x2x1/4=L2X2X1/4",
                "HFLeq75x75x7=L 75x75x7",
                "HFLue120x80x8=L 120x80x8",
                "L150/100/10=L 150x100x10",
                "K80/4=SHS 80x80x4",
                "D650x30-Q235=CHS 650x30",
                "PIPE-4-STD=CHS 114.3x5.61",
                "TS6X4X1/4=RHS 152.4x101.6x5.92",
                "HSS6X6X.3125=SHS 152.4x152.4x7.39",
                "SH-700X300X16X36=I 700x300x16x36",
                "PLAT 100x10=Flat 100x10",
                "PL1/2x3=Flat 12.7x76.2",
                "RD 20=Round 20",
                "Ø20=Round 20",
                "D20=Round 20",
                "RB3/4=Round 19.05",
                "Швеллер 20П=20П",
                "I30Б1 (ГОСТ 26020-83)=30Б1 GOST 26020",
                "30Б1 ГОСТ Р 57837-2017=30Б1 GOST 57837",
                "[20a=GB C20a"
            })
    void anOrdinaryNameGivesItsSectionAndLeavesNothingOver(String label, String meant) {
        SectionName name = SectionName.read(label);
        assertThat(name.plain()).map(Section::name).contains(meant);
        assertThat(name.meanings()).isEmpty();
        assertThat(name.leftOver()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30Б1",
                "I20",
                "PFC 200",
                "Pipe20STD",
                "D1",
                "D114",
                "RB1",
                "B300x50",
                "PL1x10",
                "L 75x50",
                "2x4",
                "H400x200x13x8",
                "B250x80x6x10",
                "IPE 400 cut to 600",
                "Beam D20",
                "I 0x0x0x0",
                "L.x.",
                "HSS1/2"
            })
    void aNameThatCouldMeanSomethingElseStaysUnknown(String label) {
        assertThat(Sections.find(label)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "IPE 400 (haunch),VARYING",
        "IPE400+Voute,VARYING",
        "IPE 400-600,VARYING",
        "HI400-600-8-13*200,VARYING",
        "H500~800*300*8*12,VARYING",
        "2 x UPN 200,BUILT_UP",
        "2IPE300,BUILT_UP",
        "UPN 200 (2x),BUILT_UP",
        "Double Angle:L4X4X1/2,BUILT_UP",
        "HEB300+plates,BUILT_UP",
        "IPE 400/HEA 300,SEVERAL",
        "IPE 300 (half),HALVED"
    })
    void anAlteredSectionIsNotThePlainOne(String label, SectionName.Meaning meaning) {
        assertThat(SectionName.read(label).meanings()).containsKey(meaning);
        assertThat(Sections.find(label)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Precast 300x300", "Cast-in-place", "BH600-200-8-12", "2 x 4", "Cellar beam", "B2 IPE300"})
    void otherWordsMeanNothing(String label) {
        assertThat(SectionName.read(label).meanings()).isEmpty();
    }

    @Test
    void neitherACopysNumberNorAMarkChangesTheSection() {
        assertThat(Sections.find("SHS 200x5_1")).contains(new RectangularTube(200, 200, 5, true));
        assertThat(Sections.find("D12 (IPE 300)")).isEqualTo(Sections.find("IPE 300"));
    }

    @Test
    void aSectionIsFoundByItsOwnName() {
        for (Section section : List.of(
                ISection.of(612.5, 200, 12, 10, 0),
                new TeeSection(100, 120, 6, 8.5, 0),
                new FlatBar(8, 120),
                new RoundBar(64),
                Sections.find("L 63x95x7").orElseThrow(),
                Sections.find("HI400-8-13*200-20*300").orElseThrow())) {
            assertThat(Sections.find(section.name())).contains(section);
        }
    }

    /** DIN 1025-1 gives 451 cm⁴; parallel flanges would have 530. */
    @Test
    void theNameBringsBackASlopeThatTheExportLeftOut() {
        ISection stated = ISection.of(300, 125, 10.8, 16.2, 0);
        assertThat(SectionName.read("IPN300").withSlope(stated).properties().iz())
                .isCloseTo(451e4, withinPercentage(1));
        assertThat(SectionName.read("IPN 200").withSlope(stated)).isEqualTo(stated);
    }

    /** The counts of EN 10365. */
    @Test
    void aFamilyHoldsNoVariants() {
        assertThat(Sections.family("IPE")).hasSize(18);
        assertThat(Sections.family("HEA")).hasSize(24);
        assertThat(Sections.family("HE")).hasSize(72);
        assertThat(Sections.family("IPEO")).extracting(Section::name).contains("IPE O 400");
    }
}
