package org.castella.mappers.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.castella.mappers.ifc.IfcText.assertNear;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurvesTest {
    private final IfcText ifc = new IfcText("IFC4", IfcText.MILLIMETRE);

    /** The file declares radians; older exporters trim in degrees all the same. */
    @ParameterizedTest
    @CsvSource({"1.5707963267949, T, 0.25", "1.5707963267949, F, 0.75", "90., T, 0.25"})
    void aTrimmedCircleRunsInItsSense(String end, String sense, double turns) {
        String circle = ifc.add("IFCCIRCLE($,100.)");
        List<Vector3> arc = points(ifc.add(
                "IFCTRIMMEDCURVE(%s,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(%s)),.%s.,.PARAMETER.)",
                circle, end, sense));
        assertNear(arc.get(0), 100, 0, 0);
        assertNear(arc.get(arc.size() - 1), 0, 100, 0);
        assertThat(length(arc)).isCloseTo(turns * 200 * Math.PI, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, -50})
    void anArcPassesThroughItsThreePoints(double rise) {
        String list = ifc.add("IFCCARTESIANPOINTLIST2D(((0.,0.),(50.,%s),(100.,0.)))", rise);
        List<Vector3> arc = points(ifc.add("IFCINDEXEDPOLYCURVE(%s,(IFCARCINDEX((1,2,3))),$)", list));
        assertNear(arc.get(arc.size() / 2), 50, rise, 0);
        assertThat(length(arc)).isCloseTo(50 * Math.PI, withinPercentage(0.1));
    }

    @Test
    void aSegmentWhoseSenseIsWrongStillContinuesTheCurve() {
        String corner = ifc.point(30, 0, 0);
        String first = segment(ifc.point(0, 0, 0), corner);
        String backwards = segment(ifc.point(30, 40, 0), corner);
        assertThat(points(ifc.add("IFCCOMPOSITECURVE((%s,%s),.F.)", first, backwards)))
                .containsExactly(Vector3.ZERO, new Vector3(30, 0, 0), new Vector3(30, 40, 0));
    }

    /** With a middle weight of cos 45°, a quadratic spline is exactly a quarter of a circle. */
    @Test
    void aRationalSplineIsACircle() {
        List<Vector3> arc = points(ifc.add(
                "IFCRATIONALBSPLINECURVEWITHKNOTS(2,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.,(1.,%s,1.))",
                ifc.point(100, 0, 0), ifc.point(100, 100, 0), ifc.point(0, 100, 0), Math.sqrt(0.5)));
        assertThat(arc).allSatisfy(point -> assertThat(point.length()).isCloseTo(100, within(1e-9)));
        assertThat(length(arc)).isCloseTo(50 * Math.PI, withinPercentage(0.1));
    }

    private String segment(String from, String to) {
        return ifc.add("IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,%s)", ifc.add("IFCPOLYLINE((%s,%s))", from, to));
    }

    private List<Vector3> points(String curve) {
        return new Curves(ifc.source().placements()).points(ifc.entity(curve));
    }

    private static double length(List<Vector3> points) {
        return IntStream.range(1, points.size())
                .mapToDouble(i -> points.get(i).minus(points.get(i - 1)).length())
                .sum();
    }
}
