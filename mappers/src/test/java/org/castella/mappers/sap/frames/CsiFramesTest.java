package org.castella.mappers.sap.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.table.InlineTables.assertNear;

import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.TeeSection;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.mappers.sap.CsiBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsiFramesTest {
    /** CSI Analysis Reference Manual: axis 2 points up, or along +X in a column, and the angle turns it about axis 1. */
    @ParameterizedTest
    @CsvSource({"6|0|0, 0, 0, 0, 1", "6|0|0, 90, 0, -1, 0", "0|0|6, 0, 1, 0, 0", "0|0|6, 90, 0, 1, 0"})
    void axisTwoIsTheEnginesZ(String end, String angle, double x, double y, double z) {
        InlineTables read = InlineTables.read(CsiBeam.TEXT.replace("2|6|0|0", "2|" + end)
                + "TABLE: Frame Local Axes Assignments 1 - Typical\nFrame|Angle\n1|" + angle);
        assertNear(read.axes("1").z(), x, y, z);
    }

    @ParameterizedTest
    @CsvSource({"2 (bottom center), 150", "8 (top center), -150", "10 (centroid), 0"})
    void theCardinalPointLiesOnTheJoints(String point, double centroid) {
        InlineTables read = InlineTables.read(CsiBeam.TEXT
                + "TABLE: Frame Insertion Point Assignments\nFrame|CardinalPt|Transform\n1|" + point + "|Yes");
        assertNear(read.bar("1").start().offset(), 0, 0, centroid);
    }

    @Test
    void m3IsTheMajorAxisRelease() {
        Bar bar = InlineTables.read(CsiBeam.TEXT + """
                TABLE: Frame Release Assignments 1 - General
                Frame|M3I|M2I|V2J|M3J
                1|Yes|No|Yes|Yes
                TABLE: Frame Release Assignments 2 - Partial Fixity
                Frame|M3J
                1|500
                """).bar("1");
        double rigid = Fixity.RIGID;
        assertThat(bar.start().fixity()).isEqualTo(new Fixity(rigid, rigid, rigid, rigid, 0, rigid));
        assertThat(bar.end().fixity()).isEqualTo(new Fixity(rigid, rigid, 0, rigid, 500e6, rigid));
    }

    @Test
    void restraintsAndSpringsMakeOneSupport() {
        InlineTables read = InlineTables.read(CsiBeam.TEXT + """
                TABLE: Joint Restraint Assignments
                Joint|U1|U2|U3|R1|R2|R3
                1|No|No|Yes|No|No|No
                TABLE: Joint Spring Assignments 1 - Uncoupled
                Joint|U1|R2
                1|2000|30
                """);
        assertThat(read.structure().supports()).containsEntry("1", new Fixity(2000, 0, Fixity.RIGID, 0, 30e6, 0));
    }

    @Test
    void shapesAreMadeFromT3T2TfAndTw() {
        assertThat(shaped("I/Wide Flange|0.4|0.2|0.012|0.008").bar("1").section())
                .isEqualTo(ISection.of("S", 400, 200, 8, 12, 0));
        assertThat(shaped("Channel|0.2|0.08|0.011|0.006").bar("1").section())
                .isEqualTo(new Channel("S", 200, 80, 6, 11, 0, 0, 0));
        assertThat(shaped("Tee|0.1|0.12|0.011|0.006").bar("1").section()).isEqualTo(new TeeSection(100, 120, 6, 11, 0));
        assertThat(shaped("Angle|0.1|0.05|0.006|0.006").bar("1").section()).isEqualTo(new Angle("S", 100, 50, 6, 0, 0));
        assertThat(shaped("Pipe|0.2|||0.005").bar("1").section()).isEqualTo(new CircularTube(200, 5, true));
    }

    @Test
    void aTubeOfUnequalWallsTakesTheThinner() {
        InlineTables read = shaped("Box/Tube|0.2|0.1|0.01|0.006");
        assertThat(read.bar("1").section()).isEqualTo(new RectangularTube(200, 100, 6, true));
        assertThat(read.codes("1")).containsExactly("sap-section-approximated");
    }

    @Test
    void dimensionsThatMakeNoShapeLeaveTheFrameIncomplete() {
        assertThat(shaped("I/Wide Flange|0.4|0.2|0.25|0.008").codes("1")).containsExactly("row-not-read");
    }

    private static InlineTables shaped(String cells) {
        return InlineTables.read(CsiBeam.TEXT.replace("IPE300", "S")
                + "TABLE: Frame Section Properties 01 - General\nSectionName|Shape|t3|t2|tf|tw\nS|" + cells);
    }
}
