package org.castella.mappers.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileOutlinesTest {
    private final IfcText ifc = new IfcText("IFC4", IfcText.MILLIMETRE);

    /** The areas are those of the plates. The point lies in the steel, and its opposite through the origin does not. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IFCTSHAPEPROFILEDEF(.AREA.,$,$,100.,80.,8.,10.) | 1520 | 35 | 45",
                "IFCLSHAPEPROFILEDEF(.AREA.,$,$,150.,100.,10.) | 2400 | -45 | 0",
                "IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,80.,6.,10.) | 2680 | -37 | 0",
                "IFCCSHAPEPROFILEDEF(.AREA.,$,$,200.,60.,2.,20.) | 704 | -29 | 0",
                "IFCASYMMETRICISHAPEPROFILEDEF(.AREA.,$,$,300.,400.,10.,20.,$,150.,10.) | 11200 | 140 | -190"
            })
    void aProfileHasItsAreaAndFacesAsIfcDrawsIt(String profile, double area, double x, double y) {
        Region outline = outline(ifc.add(profile));
        assertThat(outline.area()).isCloseTo(area, within(1e-6));
        assertThat(outline.contains(x, y)).isTrue();
        assertThat(outline.contains(-x, -y)).isFalse();
    }

    @Test
    void aTubeIsHollow() {
        assertThat(outline(ifc.add("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,50.,5.)"))
                        .area())
                .isCloseTo(Math.PI * (50 * 50 - 45 * 45), withinPercentage(0.2));
        assertThat(outline(ifc.add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,200.,5.,$,$)"))
                        .area())
                .isCloseTo(100 * 200 - 90 * 190, within(1e-6));
    }

    @Test
    void aProfileIsMovedAndTurnedByItsPosition() {
        String position = ifc.add("IFCAXIS2PLACEMENT2D(%s,%s)", ifc.point(10, 20, 0), ifc.direction(Vector3.Y));
        Region outline = outline(ifc.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,%s,100.,40.)", position));
        assertThat(outline.across()).isEqualTo(new Extent(-10, 30));
        assertThat(outline.up()).isEqualTo(new Extent(-30, 70));
    }

    private Region outline(String profile) {
        return ifc.source().outlines().of(ifc.entity(profile));
    }
}
