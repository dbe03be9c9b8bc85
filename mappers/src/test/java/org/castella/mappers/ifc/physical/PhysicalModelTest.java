package org.castella.mappers.ifc.physical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.ifc.IfcText.codes;

import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.BeamText;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;

class PhysicalModelTest {
    private final BeamText ifc = new BeamText(BeamText.I_600);

    @Test
    void theUncutCopyOfABeamIsLeftOut() {
        ifc.cut("H", ifc.across(ifc.circle(300), 2000, 0));
        ifc.beam("Copy", BeamText.I_600);
        assertThat(ifc.members()).extracting(PhysicalMember::name).containsExactly("B1");
        assertThat(codes(ifc.member().notes())).containsExactly("ifc-exported-twice");
    }

    @Test
    void aWasherIsNoMember() {
        ifc.element("IFCBEAM", "Washer", ifc.extrusion(ifc.circle(40), "$", 4));
        assertThat(ifc.members()).extracting(PhysicalMember::name).containsExactly("B1");
        assertThat(codes(ifc.problems.notes())).containsExactly("ifc-fittings-left-out");
    }

    @Test
    void aBarWithNoBodyIsCutByTheProvisionsOfAnotherFile() {
        IfcText services = new IfcText("IFC4", IfcText.METRE);
        String circle = services.add("IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.15)");
        String body =
                services.extrusion(circle, services.axes(services.point(2, -0.2, 0.04), Vector3.Y, Vector3.X), 0.4);
        services.named("IFCBUILDINGELEMENTPROXY", "V", "$,$,%s,$,.PROVISIONFORVOID.", services.shape("Body", body));
        PhysicalModel model = new PhysicalModel();
        model.add(services.source(), new Problems());
        assertThat(model.model().voids().cutFrom(ifc.member()).orElseThrow().openings())
                .containsExactly(Opening.circular(2000, 300).at(2000, 40).withId("V"));
    }
}
