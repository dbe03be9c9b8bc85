package org.castella.mappers.ifc.analytical.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.castella.mappers.ifc.IfcText.assertNear;

import java.util.List;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.AnalysisText;
import org.castella.mappers.ifc.source.IfcSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelScopeTest {
    private final AnalysisText ifc = new AnalysisText();

    @Test
    void objectsThatShareANameAreToldApartByTheirGlobalIds() {
        Entity first = ifc.entity(ifc.add("IFCSTRUCTURALCURVEMEMBER('one',$,'Beam')"));
        Entity second = ifc.entity(ifc.add("IFCSTRUCTURALCURVEMEMBER('two',$,'Beam')"));
        assertThat(UniqueNames.of(List.of(first, second, ifc.entity(ifc.beam))).values())
                .containsExactly("Beam one", "Beam two", "B1");
    }

    @Test
    void eachModelHasItsOwnItemsAndThoseThatNoneClaims() {
        String other = ifc.member("B2", ifc.start, ifc.end, Vector3.Z, "$");
        ifc.member("B3", ifc.start, ifc.end, Vector3.Z, "$");
        ifc.holding(model("M1", "$"), ifc.beam);
        ifc.holding(model("M2", "$"), other);
        IfcSource source = ifc.source();
        assertThat(ModelScope.in(source).stream()
                        .map(scope -> List.copyOf(scope.names(source.file().all(StructuralTypes::isCurve))
                                .values())))
                .containsExactly(List.of("B1", "B3 (M1)"), List.of("B2", "B3 (M2)"));
    }

    @Test
    void globalLoadsAreInTheAxesOfTheModelsSharedPlacement() {
        model("M", ifc.add("IFCLOCALPLACEMENT($,%s)", ifc.axes(ifc.point(0, 0, 0), Vector3.Y, Vector3.X)));
        ifc.loadCase("G", ifc.uniform(-4, "GLOBAL"));
        assertNear(((Load.Spread) ifc.read().structure().loads().get(0)).start(), 0, -4, 0);
    }

    @ParameterizedTest
    @CsvSource({"T, 1000", "F, -1000"})
    void anOrientedEdgeMayRunBackwards(String orientation, double run) {
        String edge = ifc.add("IFCEDGE(%s,%s)", ifc.point(0, 0, 0), ifc.point(1, 0, 0));
        String shape = ifc.shape("Reference", ifc.add("IFCORIENTEDEDGE(*,*,%s,.%s.)", edge, orientation));
        Entity member = ifc.entity(ifc.named("IFCSTRUCTURALCURVEMEMBER", "B2", "$,$,%s", shape));
        Line line = new Topology(ifc.source()).edge(member).orElseThrow();
        assertNear(line.end().minus(line.start()), run, 0, 0);
    }

    private String model(String name, String placement) {
        return ifc.named("IFCSTRUCTURALANALYSISMODEL", name, "$,.LOADING_3D.,$,$,$,%s", placement);
    }
}
