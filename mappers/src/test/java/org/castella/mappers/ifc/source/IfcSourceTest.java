package org.castella.mappers.ifc.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.ifc.IfcText.assertNear;

import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;

/** Units, against their definitions. */
class IfcSourceTest {
    @Test
    void unitsThatAreNotDeclaredAreMadeOfForceAndLength() {
        IfcSource source = new IfcText("IFC4", IfcText.METRE, IfcText.KILONEWTON).source();
        assertThat(source.forceUnit("FORCEUNIT", 0)).isEqualTo(1e3);
        assertThat(source.forceUnit("TORQUEUNIT", 1)).isEqualTo(1e6);
        assertThat(source.forceUnit("LINEARFORCEUNIT", -1)).isCloseTo(1, within(1e-12));
        assertThat(source.forceUnit("PLANARFORCEUNIT", -2)).isCloseTo(1e-3, within(1e-15));
        assertThat(source.lengthUnit("MOMENTOFINERTIAUNIT", 4)).isEqualTo(1e12);
    }

    /** An inch is 25.4 mm, a foot is 304.8 mm and a kip is 4448.2216 N. */
    @Test
    void aDeclaredUnitNeedNotFollowTheUnitOfLength() {
        IfcText ifc = new IfcText("IFC4");
        ifc.declare(converted(ifc, "LENGTHUNIT", 0.0254, IfcText.METRE));
        String kip = ifc.add("IFCDERIVEDUNITELEMENT(%s,1)", converted(ifc, "FORCEUNIT", 4.4482216, IfcText.KILONEWTON));
        String perFoot = ifc.add("IFCDERIVEDUNITELEMENT(%s,-1)", converted(ifc, "LENGTHUNIT", 0.3048, IfcText.METRE));
        ifc.declare(ifc.add("IFCDERIVEDUNIT((%s,%s),.LINEARFORCEUNIT.,$)", kip, perFoot));
        Entity point = ifc.entity(ifc.point(1, 0, 10));
        assertNear(ifc.source().placements().point(point), 25.4, 0, 254);
        assertThat(ifc.source().forceUnit("LINEARFORCEUNIT", -1)).isCloseTo(4448.2216 / 304.8, within(1e-9));
    }

    @Test
    void aPrefixIsSquaredWithItsUnit() {
        IfcSource source =
                new IfcText("IFC4", IfcText.METRE, "IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.)").source();
        assertThat(source.lengthUnit("AREAUNIT", 2)).isCloseTo(100, within(1e-9));
    }

    @Test
    void anUnknownUnitOfLengthIsRefused() {
        assertThatThrownBy(new IfcText("IFC4", "IFCSIUNIT(*,.LENGTHUNIT.,$,.FOOT.)")::source)
                .hasMessageContaining("unknown unit FOOT");
    }

    private static String converted(IfcText ifc, String type, double size, String base) {
        String measure = ifc.add("IFCMEASUREWITHUNIT(IFCRATIOMEASURE(%s),%s)", size, ifc.add(base));
        return ifc.add("IFCCONVERSIONBASEDUNIT($,.%s.,'other',%s)", type, measure);
    }
}
