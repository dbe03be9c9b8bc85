package org.castella.mappers.ifc.analytical.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.castella.mappers.ifc.IfcText.assertNear;
import static org.castella.mappers.ifc.IfcText.codes;

import java.util.Random;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.AnalysisText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nodes, axes, supports and releases, as IFC's structural analysis view defines them. */
class StructuralFrameTest {
    private static final double RIGID = Fixity.RIGID;

    @Test
    void aBarRunsBetweenItsNodesInMillimetres() {
        Structure frame = new AnalysisText().read().structure();
        Bar bar = frame.bar("B1");
        assertThat(frame.line(bar)).contains(new Line(Vector3.ZERO, new Vector3(6000, 0, 0)));
        assertThat(bar.section().properties().area()).isCloseTo(AnalysisText.AREA, within(1e-6));
        assertThat(bar.notes()).isEmpty();
        assertThat(frame.supports()).containsEntry("B", new Fixity(0, RIGID, RIGID, RIGID, 0, 0));
    }

    /** A member's z lies in the plane of its line and its Axis, on the side of the Axis. */
    @Test
    void theWebFollowsTheAxisInAnyDirection() {
        Random random = new Random(4);
        for (int i = 0; i < 30; i++) {
            Vector3 tip = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vector3 axis = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            AnalysisText ifc = new AnalysisText();
            ifc.member("B2", ifc.start, ifc.node("C", tip.x(), tip.y(), tip.z(), "$"), axis, "$");
            Structure frame = ifc.read().structure();
            Vector3 z = axis.minus(tip.times(axis.dot(tip))).unit();
            assertNear(frame.axes(frame.bar("B2")).orElseThrow().z(), z.x(), z.y(), z.z());
        }
    }

    /** A profile's x and y are the member's y and z. Turned anticlockwise by a quarter, its top points along -y. */
    @Test
    void aTurnedProfileTurnsTheBarAndItsReleases() {
        AnalysisText ifc = new AnalysisText();
        String member =
                ifc.named("IFCSTRUCTURALCURVEMEMBER", "B2", "$,$,$,.RIGID_JOINED_MEMBER.,%s", ifc.direction(Vector3.Z));
        ifc.join(member, ifc.end, "T T T T F T");
        ifc.join(member, ifc.node("C", 9, 0, 0, "$"), "$");
        ifc.steel(member, ifc.add("IFCAXIS2PLACEMENT2D(%s,%s)", ifc.point(0, 0, 0), ifc.direction(Vector3.Y)));
        Structure frame = ifc.read().structure();
        assertNear(frame.axes(frame.bar("B2")).orElseThrow().z(), 0, -1, 0);
        assertThat(frame.bar("B2").start().fixity()).isEqualTo(new Fixity(RIGID, RIGID, RIGID, RIGID, RIGID, 0));
    }

    @Test
    void aReleaseStaysAtItsOwnEndWithItsSpringInNewtonsAndMillimetres() {
        Bar bar = new AnalysisText(Vector3.Y, "2000. T T T 500. F")
                .read()
                .structure()
                .bar("B1");
        assertThat(bar.start().fixity()).isEqualTo(Fixity.FIXED);
        assertThat(bar.end().fixity()).isEqualTo(new Fixity(2000, RIGID, RIGID, RIGID, 500e6, 0));
    }

    @Test
    void aSupportInTurnedAxesIsGivenInGlobalOnes() {
        AnalysisText ifc = new AnalysisText();
        String turned = ifc.axes(ifc.point(0, 0, 0), Vector3.Z, Vector3.Y);
        String node = ifc.named(
                "IFCSTRUCTURALPOINTCONNECTION",
                "C",
                "$,$,%s,%s,%s",
                ifc.vertex(9, 0, 0),
                ifc.condition("T F T T F F"),
                turned);
        ifc.member("B2", ifc.end, node, Vector3.Z, "$");
        assertThat(ifc.read().structure().supports()).containsEntry("C", new Fixity(0, RIGID, RIGID, 0, RIGID, 0));
    }

    @Test
    void stiffnessesThatAreUnsetAreGuessedWithAWarning() {
        Bar bar = new AnalysisText(Vector3.Z, "T T T $ $ $").read().structure().bar("B1");
        assertThat(bar.end().fixity()).isEqualTo(Fixity.HINGE);
        assertThat(codes(bar.notes())).containsExactly("ifc-stiffness-unset");
    }

    @ParameterizedTest
    @CsvSource({"-1., Infinity, ifc-spring-as-rigid", "-5., 0, ifc-model-approximate"})
    void aNegativeStiffnessIsNeverTakenSilently(String given, double taken, String code) {
        Bar bar = new AnalysisText(Vector3.Z, "T T T T " + given + " T")
                .read()
                .structure()
                .bar("B1");
        assertThat(bar.end().fixity().ry()).isEqualTo(taken);
        assertThat(codes(bar.notes())).containsExactly(code);
    }

    /** The beam is free to turn about its own y at C. That is global Y, and so the x of a bar that runs along Y. */
    @Test
    void aReleaseBetweenAMembersEndsGoesToTheBarThatMeetsItThere() {
        AnalysisText ifc = new AnalysisText();
        String middle = ifc.node("C", 9, 0, 0, "$");
        String edge = ifc.add("IFCEDGE(%s,%s)", ifc.point(6, 0, 0), ifc.point(12, 0, 0));
        String through = ifc.named(
                "IFCSTRUCTURALCURVEMEMBER",
                "B2",
                "$,$,%s,.RIGID_JOINED_MEMBER.,%s",
                ifc.shape("Reference", edge),
                ifc.direction(Vector3.Z));
        ifc.join(through, middle, "T T T T F T");
        ifc.member("B3", middle, ifc.node("D", 9, 4, 0, "T T T T T T"), Vector3.Z, "$");
        assertThat(ifc.read().structure().bar("B3").start().fixity())
                .isEqualTo(new Fixity(RIGID, RIGID, RIGID, 0, RIGID, RIGID));
    }

    @Test
    void anEccentricityRunsFromTheNodeToTheMemberInTheMembersAxes() {
        AnalysisText ifc = new AnalysisText();
        ifc.loadCase("G", ifc.uniform(-1, "GLOBAL"));
        String member =
                ifc.named("IFCSTRUCTURALCURVEMEMBER", "B2", "$,$,$,.RIGID_JOINED_MEMBER.,%s", ifc.direction(Vector3.Z));
        String offset = ifc.add("IFCCONNECTIONPOINTECCENTRICITY(%s,$,0.,0.1,-0.2)", ifc.point(0, 0, 0));
        ifc.relate("IFCRELCONNECTSWITHECCENTRICITY", "%s,%s,$,$,$,$,%s", member, ifc.end, offset);
        ifc.join(member, ifc.node("C", 6, 4, 0, "$"), "$");
        // The member runs along Y, so its y is -X.
        assertNear(ifc.read().structure().bar("B2").start().offset(), -100, 0, -200);
    }
}
