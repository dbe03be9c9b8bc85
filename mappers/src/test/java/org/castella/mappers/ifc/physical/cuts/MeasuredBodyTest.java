package org.castella.mappers.ifc.physical.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.ifc.IfcText.assertNear;
import static org.castella.mappers.ifc.IfcText.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.BeamText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is drawn on a beam of 600 x 200 x 10 x 20 is what is measured. */
class MeasuredBodyTest {
    private final BeamText ifc = new BeamText(BeamText.I_600);

    @Test
    void anUncutBeamHasItsAxisAndItsTopFlange() {
        PhysicalMember beam = ifc.member();
        assertThat(beam.axis()).isEqualTo(new Line(Vector3.ZERO, new Vector3(6000, 0, 0)));
        assertNear(beam.up(), 0, 0, 1);
        assertThat(beam.isCut()).isFalse();
        assertThat(beam.notes()).isEmpty();
    }

    @Test
    void circlesAndRectanglesAreFoundWhereverTheyAre() {
        Random random = new Random(5);
        List<Opening> drawn = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            double x = 500 + 700 * i + random.nextInt(100);
            double offset = random.nextInt(-60, 60);
            double height = random.nextInt(100, 400);
            double length = random.nextInt(100, 500);
            boolean round = i % 2 == 0;
            ifc.cut("H" + i, ifc.across(round ? ifc.circle(height) : ifc.rectangle(length, height), x, offset));
            drawn.add((round ? Opening.circular(x, height) : Opening.rectangular(x, height, length))
                    .at(x, offset)
                    .withId("H" + i));
        }
        assertThat(ifc.member().openings()).isEqualTo(drawn);
    }

    @Test
    void aCastellationAndAnElongatedOpeningKeepTheirShapes() {
        ifc.cut("H1", ifc.across(ifc.polygon(-220, 0, -80, -200, 80, -200, 220, 0, 80, 200, -80, 200), 1000, 0));
        ifc.cut("H2", ifc.across(ifc.add("IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,700.,300.,150.)"), 3000, 0));
        assertThat(ifc.member().openings())
                .containsExactly(
                        Opening.of(OpeningShape.HEXAGONAL, 1000, 400, 440, 160).withId("H1"),
                        Opening.of(OpeningShape.ELONGATED, 3000, 300, 700, 0).withId("H2"));
    }

    @Test
    void aShapeWithNoRulesIsEnclosedInARectangle() {
        ifc.cut("H", ifc.across(ifc.polygon(-150, -100, 150, -100, 0, 100), 2000, 0));
        PhysicalMember beam = ifc.member();
        assertThat(beam.openings())
                .containsExactly(Opening.rectangular(2000, 200, 300).withId("H"));
        assertThat(codes(beam.notes())).containsExactly("ifc-opening-enclosed");
    }

    /** The cope is 150 long and 60 deep. */
    @ParameterizedTest
    @CsvSource({"0, 300, true, 0, 150", "6000, -300, false, 5850, 6000"})
    void aCopeIsInItsOwnFlangeAndAtItsOwnEnd(double x, double z, boolean top, double from, double to) {
        ifc.cut("C", ifc.across(ifc.rectangle(300, 120), x, z));
        assertThat(ifc.member().cuts()).containsExactly(new FlangeCut(FlangeCut.Kind.COPE, top, from, to, 60));
    }

    @Test
    void twoBoltHolesSideBySideTakeBothTheirWidthsFromAFlange() {
        for (double y : new double[] {-50, 50}) {
            ifc.cut(
                    "B" + y,
                    ifc.extrusion(ifc.circle(22), ifc.axes(ifc.point(3000, y, 270), Vector3.Z, Vector3.X), 50));
        }
        assertThat(ifc.member().cuts()).containsExactly(new FlangeCut(FlangeCut.Kind.BOLT_HOLES, true, 2989, 3011, 44));
    }

    @Test
    void aBoltHoleInTheWebLeavesANetSectionAndNoOpening() {
        ifc.cut("B", ifc.across(ifc.circle(26), 100, 0));
        PhysicalMember beam = ifc.member();
        assertThat(beam.openings()).isEmpty();
        assertThat(beam.cuts())
                .singleElement()
                .satisfies(cut -> assertThat(cut.net().area()).isCloseTo(1 - 260 / 13_600.0, within(1e-4)));
    }

    @Test
    void aNotchInAFlangeAtMidSpanLeavesTheBeamIncomplete() {
        ifc.cut("N", ifc.across(ifc.rectangle(200, 200), 3000, 300));
        assertThat(codes(ifc.member().notes())).contains("ifc-cut-unchecked");
    }

    @Test
    void anOpeningThatMissesItsBeamLeavesItIncomplete() {
        ifc.cut("H", ifc.across(ifc.circle(300), 9000, 0));
        assertThat(codes(ifc.member().notes())).containsExactly("ifc-opening-outside");
    }

    @Test
    void aTubeKeepsANetSectionAtASmallHoleButIsIncompleteWithALargeOne() {
        BeamText tube = new BeamText("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,200.,5.,$,$)");
        tube.cut("small", tube.across(tube.rectangle(50, 50), 2000, 0));
        assertThat(tube.member().notes()).isEmpty();
        assertThat(tube.member().cuts())
                .singleElement()
                .satisfies(cut -> assertThat(cut.net().area()).isCloseTo(1 - 500 / 2900.0, within(1e-4)));
        tube.cut("large", tube.across(tube.circle(120), 4000, 0));
        assertThat(codes(tube.member().notes())).contains("ifc-cut-unchecked");
    }
}
