package org.castella.mappers.ifc.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.IfcText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BodyReaderTest {
    private final IfcText ifc = new IfcText("IFC4", IfcText.MILLIMETRE);

    /** A bar of 100 x 40 from the origin to Z = 1000. */
    private final String bar = ifc.extrusion(ifc.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,40.)"), "$", 1000);

    @Test
    void anObliqueCutHasTheSectionsAreaOverTheCosineHoweverTheBarIsGiven() {
        String corners = ifc.add("IFCCARTESIANPOINTLIST3D(((-50.,-20.,0.),(50.,-20.,0.),(50.,20.,0.),(-50.,20.,0.),"
                + "(-50.,-20.,1000.),(50.,-20.,1000.),(50.,20.,1000.),(-50.,20.,1000.)))");
        String triangles = ifc.add(
                "IFCTRIANGULATEDFACESET(%s,$,.T.,((1,3,2),(1,4,3),(5,6,7),(5,7,8),(1,2,6),(1,6,5),"
                        + "(2,3,7),(2,7,6),(3,4,8),(3,8,7),(4,1,5),(4,5,8)),$)",
                corners);
        String block = ifc.add("IFCBLOCK(%s,100.,40.,1000.)", ifc.axes(ifc.point(-50, -20, 0), Vector3.Z, Vector3.X));
        Random random = new Random(3);
        for (Body body : List.of(read(bar), read(triangles), read(block))) {
            assertThat(Box.around(body))
                    .isEqualTo(new Box(new Extent(-50, 50), new Extent(-20, 20), new Extent(0, 1000)));
            for (int i = 0; i < 30; i++) {
                Vector3 normal = new Vector3(random.nextDouble(-2, 2), random.nextDouble(-2, 2), 1).unit();
                Region cut = body.slice(Placement.of(Vector3.Z.times(random.nextDouble(200, 800)), normal, Vector3.X));
                assertThat(cut.area()).isCloseTo(4000 / normal.z(), withinPercentage(0.01));
            }
        }
    }

    /** The agreement flag is true when the plane's normal points away from the half space. */
    @ParameterizedTest
    @CsvSource({"T, 300, 1000", "F, 0, 300"})
    void aHalfSpaceTakesTheSideThatItsFlagNames(String flag, double from, double to) {
        String plane = ifc.add("IFCPLANE(%s)", ifc.axes(ifc.point(0, 0, 300), Vector3.Z, Vector3.X));
        String half = ifc.add("IFCHALFSPACESOLID(%s,.%s.)", plane, flag);
        Body left = read(ifc.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", bar, half));
        assertThat(left.slice(Placement.of(Vector3.ZERO, Vector3.Y, Vector3.Z)).across())
                .isEqualTo(new Extent(from, to));
    }

    /** A second bar lies across the first, and they share 40 x 40. */
    @ParameterizedTest
    @CsvSource({"DIFFERENCE, 2400", "INTERSECTION, 1600", "UNION, 6400"})
    void booleanOperations(String operator, double area) {
        String other = ifc.extrusion(ifc.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,40.,100.)"), "$", 1000);
        assertThat(atLevel(read(ifc.add("IFCBOOLEANRESULT(.%s.,%s,%s)", operator, bar, other)), 500)
                        .area())
                .isCloseTo(area, within(1e-6));
    }

    @Test
    void aMappedItemIsMovedAndScaled() {
        String map = ifc.add(
                "IFCREPRESENTATIONMAP(%s,%s)",
                ifc.axes(ifc.point(0, 0, 0), Vector3.Z, Vector3.X),
                ifc.add("IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(%s))", bar));
        String operator = ifc.add("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,2.,$)", ifc.point(500, 0, 0));
        assertThat(Box.around(read(ifc.add("IFCMAPPEDITEM(%s,%s)", map, operator))))
                .isEqualTo(new Box(new Extent(400, 600), new Extent(-40, 40), new Extent(0, 2000)));
    }

    @Test
    void aSweptPipeFollowsItsBend() {
        String path =
                ifc.add("IFCPOLYLINE((%s,%s,%s))", ifc.point(0, 0, 0), ifc.point(0, 0, 1000), ifc.point(600, 0, 1800));
        Body pipe = read(ifc.add("IFCSWEPTDISKSOLID(%s,20.,15.,$,$)", path));
        double ring = Math.PI * (20 * 20 - 15 * 15);
        assertThat(atLevel(pipe, 500).area()).isCloseTo(ring, withinPercentage(0.2));
        assertThat(atLevel(pipe, 1400).area()).isCloseTo(ring / 0.8, withinPercentage(0.2));
        assertThat(atLevel(pipe, 1400).across().middle()).isCloseTo(300, within(0.01));
    }

    @Test
    void aSweptProfileHasItsXAlongTheFixedReference() {
        String path = ifc.add("IFCPOLYLINE((%s,%s))", ifc.point(0, 0, 0), ifc.point(0, 0, 1000));
        String profile = ifc.add("IFCRECTANGLEPROFILEDEF(.AREA.,$,$,100.,40.)");
        Body swept = read(
                ifc.add("IFCFIXEDREFERENCESWEPTAREASOLID(%s,$,%s,$,$,%s)", profile, path, ifc.direction(Vector3.Y)));
        assertThat(atLevel(swept, 500).up()).isEqualTo(new Extent(-50, 50));
    }

    /** Each end of the cylinder is bounded by two half circles, and its wall is one face. */
    @Test
    void aBrepWithCurvedEdgesIsRound() {
        List<String> bounds = new ArrayList<>();
        for (double z : new double[] {0, 1000}) {
            String circle = ifc.add("IFCCIRCLE(%s,50.)", ifc.axes(ifc.point(0, 0, z), Vector3.Z, Vector3.X));
            String east = ifc.add("IFCVERTEXPOINT(%s)", ifc.point(50, 0, z));
            String west = ifc.add("IFCVERTEXPOINT(%s)", ifc.point(-50, 0, z));
            String north = ifc.add("IFCEDGECURVE(%s,%s,%s,.T.)", east, west, circle);
            String south = ifc.add("IFCEDGECURVE(%s,%s,%s,.F.)", east, west, circle);
            String loop = ifc.add(
                    "IFCEDGELOOP((%s,%s))",
                    ifc.add("IFCORIENTEDEDGE(*,*,%s,.T.)", north), ifc.add("IFCORIENTEDEDGE(*,*,%s,.F.)", south));
            bounds.add(ifc.add("IFCFACEBOUND(%s,.T.)", loop));
        }
        String wall = ifc.add(
                "IFCADVANCEDFACE((%s),%s,.T.)", String.join(",", bounds), ifc.add("IFCCYLINDRICALSURFACE($,50.)"));
        String shell = ifc.add(
                "IFCCLOSEDSHELL((%s,%s,%s))",
                wall, ifc.add("IFCFACE((%s))", bounds.get(0)), ifc.add("IFCFACE((%s))", bounds.get(1)));
        assertThat(atLevel(read(ifc.add("IFCADVANCEDBREP(%s)", shell)), 500).area())
                .isCloseTo(Math.PI * 50 * 50, withinPercentage(0.2));
    }

    /** A quarter of a disc that runs anticlockwise, though its arc is drawn the other way. */
    @Test
    void anOrientedEdgeOfAFaceMayRunBackwards() {
        String centre = ifc.point(0, 0, 0);
        String east = ifc.point(60, 0, 0);
        String north = ifc.point(0, 60, 0);
        String arc = ifc.add("IFCEDGECURVE(%s,%s,%s,.F.)", north, east, ifc.add("IFCCIRCLE($,60.)"));
        String loop = ifc.add(
                "IFCEDGELOOP((%s,%s,%s))",
                edge(centre, east), ifc.add("IFCORIENTEDEDGE(*,*,%s,.F.)", arc), edge(north, centre));
        String shell = ifc.add("IFCOPENSHELL((%s))", ifc.add("IFCFACE((%s))", ifc.add("IFCFACEBOUND(%s,.T.)", loop)));
        SurfaceMesh mesh = (SurfaceMesh) read(ifc.add("IFCSHELLBASEDSURFACEMODEL((%s))", shell));
        assertThat(mesh.faces().get(0).normal().z()).isCloseTo(Math.PI * 60 * 60 / 4, withinPercentage(0.2));
    }

    @Test
    void anUnknownSolidIsRefusedAndNotLeftOut() {
        assertThatThrownBy(() -> read(ifc.add("IFCSPHERE($,100.)")))
                .isInstanceOf(StepException.class)
                .hasMessageContaining("IFCSPHERE is a kind of solid that is not read");
    }

    private String edge(String from, String to) {
        return ifc.add("IFCORIENTEDEDGE(*,*,%s,.T.)", ifc.add("IFCEDGE(%s,%s)", from, to));
    }

    private Body read(String item) {
        Entity beam = ifc.entity(ifc.named("IFCBEAM", "B", "$,$,%s", ifc.shape("Body", item)));
        return ifc.source().body(beam, Placement.WORLD);
    }

    private static Region atLevel(Body body, double z) {
        return body.slice(Placement.WORLD.shifted(0, 0, z));
    }
}
