package org.castella.mappers.ifc.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.ifc.IfcText.codes;

import org.castella.engine.model.material.Steel;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialAssociationsTest {
    private final IfcText ifc = new IfcText("IFC4", IfcText.METRE, IfcText.KILONEWTON);
    private final String beam = ifc.named("IFCBEAM", "B", "$,$,$");

    /** The file's own unit is kN/m², but exporters also write Pa and MPa without saying so. */
    @ParameterizedTest
    @ValueSource(strings = {"300000.", "3.E8", "300."})
    void aStatedYieldStressIsReadInWhicheverUnitSuitsASteel(String value) {
        String material = ifc.add("IFCMATERIAL('Works grade',$,'Steel')");
        String strength = ifc.add("IFCPROPERTYSINGLEVALUE('YieldStress',$,IFCPRESSUREMEASURE(%s),$)", value);
        ifc.add("IFCMATERIALPROPERTIES('Pset_MaterialSteel',$,(%s),%s)", strength, material);
        associate(beam, material);
        assertThat(fy()).isEqualTo(300);
    }

    @Test
    void aPropertyMayHaveAUnitOfItsOwn() {
        String material = material("Oak");
        String unit = ifc.add("IFCSIUNIT(*,.PRESSUREUNIT.,.GIGA.,.PASCAL.)");
        String modulus = ifc.add("IFCPROPERTYSINGLEVALUE('YoungModulus',$,IFCMODULUSOFELASTICITYMEASURE(9.),%s)", unit);
        ifc.add("IFCMATERIALPROPERTIES('Pset_MaterialMechanical',$,(%s),%s)", modulus, material);
        associate(beam, material);
        assertThat(makeup().material().elasticModulus()).isEqualTo(9000);
    }

    @Test
    void ofSeveralSteelsTheWeakestIsTakenAndSaid() {
        associate(beam, ifc.add("IFCMATERIALLIST((%s,%s,%s))", material("C30/37"), material("S355"), material("S235")));
        assertThat(fy()).isEqualTo(235);
        assertThat(codes(makeup().materialNotes())).containsExactly("ifc-material-assumed");
    }

    @Test
    void theTypesMaterialCountsUnlessTheObjectHasItsOwn() {
        String type = ifc.named("IFCBEAMTYPE", "T", "$");
        ifc.relate("IFCRELDEFINESBYTYPE", "(%s),%s", beam, type);
        associate(type, material("S275"));
        assertThat(fy()).isEqualTo(275);
        associate(beam, material("S355"));
        assertThat(fy()).isEqualTo(355);
    }

    @Test
    void noMaterialIsNotASteel() {
        assertThat(makeup().material()).isNotInstanceOf(Steel.class);
    }

    private String material(String name) {
        return ifc.add("IFCMATERIAL('%s',$,$)", name);
    }

    private void associate(String object, String material) {
        ifc.relate("IFCRELASSOCIATESMATERIAL", "(%s),%s", object, material);
    }

    private MaterialAssociations.Makeup makeup() {
        return ifc.source().associations().of(ifc.entity(beam));
    }

    private double fy() {
        return ((Steel) makeup().material()).fy(10);
    }
}
