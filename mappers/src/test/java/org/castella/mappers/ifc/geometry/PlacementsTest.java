package org.castella.mappers.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.ifc.IfcText.assertNear;

import java.util.Random;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;

class PlacementsTest {
    private final IfcText ifc = new IfcText("IFC4", IfcText.METRE);

    @Test
    void aPlacementIsRelativeToItsParentAndInMillimetres() {
        String parent = ifc.add("IFCLOCALPLACEMENT($,%s)", ifc.axes(ifc.point(10, 0, 3), Vector3.Z, Vector3.Y));
        String own = ifc.add("IFCLOCALPLACEMENT(%s,%s)", parent, ifc.axes(ifc.point(2, 1, 0), Vector3.X, Vector3.Y));
        Entity beam = ifc.entity(ifc.named("IFCBEAM", "B", "$,%s,$", own));
        Placement placed = ifc.source().placements().of(beam);
        // The parent's x is the world's Y, and its y is the world's -X.
        assertNear(placed.origin(), 9000, 2000, 3000);
        assertNear(placed.x(), -1, 0, 0);
        assertNear(placed.y(), 0, 0, 1);
        assertNear(placed.z(), 0, 1, 0);
    }

    @Test
    void aPlacementThatIsRelativeToItselfIsRefused() {
        String axes = ifc.axes(ifc.point(0, 0, 0), Vector3.Z, Vector3.X);
        String itself = "#" + (ifc.entity(axes).id() + 1);
        Entity beam =
                ifc.entity(ifc.named("IFCBEAM", "B", "$,%s,$", ifc.add("IFCLOCALPLACEMENT(%s,%s)", itself, axes)));
        assertThatThrownBy(() -> ifc.source().placements().of(beam)).hasMessageContaining("relative to itself");
    }

    @Test
    void anOperatorScalesAndMirrors() {
        Entity operator = ifc.entity(ifc.add(
                "IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,%s,%s,2.,$,3.,4.)",
                ifc.direction(Vector3.Y.times(-1)), ifc.point(1, 0, 0)));
        assertNear(ifc.source().placements().operator(operator).point(10, 10, 10), 1020, -30, 40);
    }

    @Test
    void anyAxesAreRightHandedAndLocalUndoesThem() {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            Placement axes = Placement.of(any(random), any(random), any(random));
            Placement inner = Placement.of(any(random), any(random), any(random));
            Vector3 point = any(random);
            assertThat(axes.x().cross(axes.y()).dot(axes.z())).isCloseTo(1, within(1e-9));
            assertNear(axes.local(axes.point(point)), point.x(), point.y(), point.z());
            assertNear(axes.local(axes.place(inner)).point(point).minus(inner.point(point)), 0, 0, 0);
        }
    }

    private static Vector3 any(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(1000);
    }
}
