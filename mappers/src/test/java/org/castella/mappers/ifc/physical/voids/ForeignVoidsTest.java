package org.castella.mappers.ifc.physical.voids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.ifc.IfcText.codes;

import java.util.Objects;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.member.Opening;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.BeamText;
import org.castella.mappers.ifc.geometry.Body;
import org.castella.mappers.ifc.physical.cuts.MemberGeometry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Voids and ducts that the file does not relate to the beam that they pass through. */
class ForeignVoidsTest {
    private final BeamText ifc = new BeamText(BeamText.I_600);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ProvisionForVoid",
                "Service holes",
                "WebOpening",
                "Builders work",
                "Wanddurchbruch",
                "Réservation 3",
                "Håltagning"
            })
    void aProxyThatIsCalledAVoidIsCut(String name) {
        ifc.element("IFCBUILDINGELEMENTPROXY", name, ifc.across(ifc.circle(300), 2000, 50));
        PhysicalMember beam = ifc.member();
        assertThat(beam.openings())
                .containsExactly(Opening.circular(2000, 300).at(2000, 50).withId(name));
        assertThat(codes(beam.notes())).containsExactly("ifc-opening-unrelated");
    }

    @ParameterizedTest
    @CsvSource({"IFCBUILDINGELEMENTPROXY, Manhole", "IFCBUILDINGELEMENTPROXY, Voided slab", "IFCDUCTSEGMENT, Supply"})
    void anythingElseInTheWebIsAClash(String type, String name) {
        ifc.element(type, name, ifc.across(ifc.circle(300), 2000, 0));
        PhysicalMember beam = ifc.member();
        assertThat(beam.openings()).isEmpty();
        assertThat(codes(beam.notes())).containsExactly("ifc-void-clashes");
    }

    @Test
    void aDuctInAnOpeningIsNoClash() {
        ifc.cut("H", ifc.across(ifc.circle(350), 2000, 0));
        ifc.element("IFCDUCTSEGMENT", "Supply", ifc.across(ifc.circle(300), 2000, 0));
        assertThat(ifc.member().notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"300, 0, HOLE", "300, 250, BITE", "900, 0, WHOLE", "100, 335, GRAZE", "300, 600, NONE", "20, 0, NONE"})
    void howAVoidMeetsTheBeam(double size, double z, VoidCrossing expected) {
        PhysicalMember beam = ifc.member();
        Entity element =
                ifc.entity(ifc.element("IFCOPENINGELEMENT", "V", ifc.across(ifc.rectangle(size, size), 3000, z)));
        Body body = ifc.source().body(element, MemberGeometry.axes(beam, Objects.requireNonNull(beam.axis())));
        assertThat(VoidCrossing.of(body, beam, 6000)).isEqualTo(expected);
    }
}
