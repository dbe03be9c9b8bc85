package org.castella.mappers.saf.members;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.table.InlineTables.assertNear;

import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.mappers.saf.SafBeam;
import org.castella.mappers.table.InlineTables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafFrameTest {
    private static final String HINGE = """
                # RelConnectsStructuralMember
                Name|Member|Position|ux|uy|uz|fix|fiy|fiz|Stiffness Fiz
                H|B|End|Rigid|Rigid|Rigid|Rigid|Free|Flexible|2
                """;

    @ParameterizedTest
    @CsvSource({
        "z by vector|0|0|1|0, 0, 1",
        "y by vector|0|0|1|0, -1, 0",
        "z by point|3|5|0|0, 1, 0",
        "z by vector|0|0|1|90, -1, 0"
    })
    void localAxesFollowTheVectorAndTheRotation(String axes, double y, double z) {
        assertNear(
                InlineTables.read(SafBeam.TEXT.replace("z by vector|0|0|1|0", axes))
                        .axes("B")
                        .z(),
                0,
                y,
                z);
    }

    @Test
    void aSystemLineAtTheTopHangsTheMemberUnderItsNodes() {
        assertNear(
                InlineTables.read(SafBeam.TEXT.replace("|Centre", "|Top"))
                        .bar("B")
                        .start()
                        .offset(),
                0,
                0,
                -150);
    }

    @Test
    void aHingeReleasesItsOwnEndAndItsSpringIsInMeganewtonMetres() {
        Bar bar = InlineTables.read(SafBeam.TEXT + HINGE).bar("B");
        assertThat(bar.start().fixity()).isEqualTo(Fixity.FIXED);
        assertThat(bar.end().fixity().toArray()).endsWith(Fixity.RIGID, 0, 2e9);
    }

    @Test
    void aHingeTurnsWithTheSection() {
        Bar bar = InlineTables.read(SafBeam.TEXT.replace("|ZYX", "|MinusYZX") + HINGE)
                .bar("B");
        assertThat(bar.end().fixity().toArray()).endsWith(Fixity.RIGID, 2e9, 0);
    }

    @Test
    void aSupportsSpringIsInMeganewtonsPerMetre() {
        InlineTables read = InlineTables.read(
                SafBeam.TEXT
                        + "# StructuralPointSupport\nName|Node|ux|uy|uz|fix|fiy|fiz|Stiffness Z\nS|N1|Free|Free|Flexible|Free|Free|Free|3");
        assertThat(read.structure().supports()).containsEntry("N1", new Fixity(0, 0, 3000, 0, 0, 0));
    }

    @Test
    void aSupportTurnsWithTheVerticalAxis() {
        InlineTables read = InlineTables.read(SafBeam.TEXT.replace("Z vertical", "Y vertical")
                + "# StructuralPointSupport\nName|Node|ux|uy|uz|fix|fiy|fiz\nS|N1|Free|Rigid|Free|Free|Free|Rigid");
        assertThat(read.structure().supports()).containsEntry("N1", new Fixity(0, 0, Fixity.RIGID, 0, Fixity.RIGID, 0));
    }

    @Test
    void parametersAreInTheOrderOfTheSpecification() {
        assertThat(section("Parametric||I rolled|300;150;11;7;15", "")).isEqualTo(ISection.of(300, 150, 7, 11, 15));
        assertThat(section("Parametric||Tube|200;100;6", "")).isEqualTo(new RectangularTube(200, 100, 6, true));
        assertThat(section("Parametric||Pipe|114;5", "")).isEqualTo(new CircularTube(114, 5, true));
    }

    @Test
    void anOutlineIsMeasured() {
        String outline =
                "# CompositeShapeDef\nName|Polygon contour 1\nP|-75;0¦75;0¦75;10¦4;10¦4;290¦75;290¦75;300¦-75;300¦-75;290¦-4;290¦-4;10¦-75;10";
        assertThat(section("General|P", outline)).isEqualTo(ISection.of(300, 150, 8, 10, 0));
    }

    private static Section section(String cells, String sheets) {
        return InlineTables.read(SafBeam.TEXT.replace("Manufactured|IPE300", cells) + sheets)
                .bar("B")
                .section();
    }
}
