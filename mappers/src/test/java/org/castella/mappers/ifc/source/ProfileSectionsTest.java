package org.castella.mappers.ifc.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.model.structure.Labels;
import org.castella.exchange.ifc.IfcFile;
import org.castella.mappers.InputFile;
import org.castella.mappers.ifc.IfcImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A section comes from the file's own dimensions, as parameters, as an outline or as faces, with no name to help. */
class ProfileSectionsTest {
    private static final String EXTRUDED = "#21=IFCEXTRUDEDAREASOLID(#20,$,#2,4000.);";
    private static final String ANGLE = "IFCLSHAPEPROFILEDEF(.AREA.,$,$,150.,100.,10.,12.,6.,$)";

    @TempDir
    Path folder;

    /** Areas in cm² and second moments in cm⁴ of UPN 200, L 150x100x10 and IPN 200 are the mills' tables'; the others are closed forms. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,75.,8.5,11.5,11.5,6.,0.07983) | Channel | 32.2 | 1910 | 148",
                "IFCUSHAPEPROFILEDEF(.AREA.,$,$,200.,75.,8.5,11.5,11.5,6.,4.574) | Channel | 32.2 | 1910 | 148",
                ANGLE + " | Angle | 24.2 | 553 | 198",
                "IFCISHAPEPROFILEDEF(.AREA.,$,$,90.,200.,7.5,11.3,7.5,4.5,0.1391) | ISection | 33.4 | 2140 | 117",
                "IFCTSHAPEPROFILEDEF(.AREA.,$,$,100.,100.,10.,10.,$,$,$,$,$) | TeeSection | 19 | 180 | 84.08",
                "IFCCIRCLEPROFILEDEF(.AREA.,$,$,10.) | RoundBar | 3.142 | 0.7854 | 0.7854",
                "IFCRECTANGLEPROFILEDEF(.AREA.,$,$,10.,100.) | FlatBar | 10 | 83.33 | 0.8333",
                "IFCCSHAPEPROFILEDEF(.AREA.,$,$,200.,60.,2.,20.,$) | OtherSection | 7.04 | 417.9 | 34.0",
                "IFCZSHAPEPROFILEDEF(.AREA.,$,$,200.,60.,2.,2.,$,$) | OtherSection | 6.32 | 360.7 | 27.4"
            })
    void parameters(String profile, String kind, double area, double iy, double iz) throws IOException {
        assertIs(read("#20=" + profile + ";" + EXTRUDED).section(), kind, area, iy, iz);
    }

    @ParameterizedTest
    @CsvSource({
        "UPN 200,      Channel,  32.2, 1910, 148",
        "L 150x100x10, Angle,    24.2, 553,  198",
        "IPN 200,      ISection, 33.4, 2140, 117"
    })
    void rolledOutlinesAndFaces(String name, String kind, double area, double iy, double iz) throws IOException {
        double[] corners = corners(Sections.find(name).orElseThrow());
        for (boolean mirrored : new boolean[] {false, true}) {
            assertIs(read(outline(corners, 0.3, mirrored)).section(), kind, area, iy, iz);
            assertIs(read(faces(corners, 0.3, mirrored)).section(), kind, area, iy, iz);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "T 100x80x8x10,      -4 0 4 0 4 90 40 90 40 100 -40 100 -40 90 -4 90",
        "Flat 100x10,        0 0 10 0 10 100 0 100",
        "L 60x60x6,          0 0 60 0 60 6 6 6 6 60 0 60",
        "U 150x75x6x9.5,     0 0 75 0 75 9.5 6 9.5 6 140.5 75 140.5 75 150 0 150",
        "'',                 0 0 60 0 60 15 58 15 58 2 2 2 2 198 58 198 58 185 60 185 60 200 0 200",
        "'',                 3 0 60 0 60 3 5 3 3 5 3 60 0 60 0 3"
    })
    void plainOutlinesButNoLipsNorRoundHeels(String name, String pairs) throws IOException {
        double[] corners = Arrays.stream(pairs.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (double turn : new double[] {0, Math.PI, 0.2}) {
            Section section = read(outline(corners, turn, false)).section();
            assertThat(section instanceof OtherSection ? "" : section.name()).isEqualTo(name);
        }
    }

    /** The long leg stands on the right and the short one points left, whichever of them is then called h. */
    @Test
    void aMirroredAngleKeepsItsCentroidAndRightHandedAxes() throws IOException {
        IfcSource source = new IfcSource(
                "a.ifc",
                IfcFile.read(
                        write("#19=" + ANGLE + ";#20=IFCMIRROREDPROFILEDEF(.AREA.,$,#19,*,$);" + EXTRUDED, "Beam")));
        PlacedSection shaped =
                source.profiles().of(source.file().step().find(20).orElseThrow());
        assertThat(shaped.axes().x().cross(shaped.axes().y()).z()).isEqualTo(1);
        // The tables put the centroid 23.4 and 48.1 mm from the heel.
        assertThat(shaped.axes().point(PlacedSection.centroid(shaped.section())).x())
                .isCloseTo(50 - 23.4, within(0.1));
        assertThat(shaped.axes().point(PlacedSection.centroid(shaped.section())).y())
                .isCloseTo(48.1 - 75, within(0.15));
    }

    @Test
    void aScaledProfileIsMeasured() throws IOException {
        assertThat(read("#19=IFCCIRCLEPROFILEDEF(.AREA.,$,$,10.);#17=IFCCARTESIANPOINT((0.,0.));"
                                + "#18=IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,#17,2.);"
                                + "#20=IFCDERIVEDPROFILEDEF(.AREA.,$,#19,#18,$);" + EXTRUDED)
                        .section())
                .isEqualTo(new RoundBar(40));
    }

    @ParameterizedTest
    @CsvSource({
        "'(0.,0.,2000.),(0.,0.,4000.)', false",
        "'(0.,0.,3900.),(0.,80.,3980.)', false",
        "'(0.,400.,2500.),(0.,0.,4000.)', true"
    })
    void aSweptRodIsStraightHookedOrBent(String points, boolean bent) throws IOException {
        PhysicalMember rod = read("#19=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)," + points
                + "));#20=IFCINDEXEDPOLYCURVE(#19,$,.F.);#21=IFCSWEPTDISKSOLID(#20,10.,$,$,$);");
        assertThat(rod.section()).isEqualTo(new RoundBar(20));
        assertThat(rod.notes().stream().map(note -> note.kind().code()).toList())
                .isEqualTo(bent ? List.of("ifc-section-varies") : List.of());
    }

    @Test
    void dimensionsComeBeforeANameAndTheNamesAreKept() throws IOException {
        PhysicalMember member = read("#20=IFCUSHAPEPROFILEDEF(.AREA.,'UPN 300',$,200.,75.,6.,9.,$,$,$);" + EXTRUDED);
        assertThat(member.section().depth()).isEqualTo(200);
        assertThat(member.labels()).isEqualTo(new Labels("UPN 300", "Stahl S355"));
    }

    @Test
    void aTypeThatSaysCellularIsTheLabel() throws IOException {
        Path file = write(
                "#20=IFCISHAPEPROFILEDEF(.AREA.,'IPE500',$,200.,500.,10.2,16.,21.,$,$);" + EXTRUDED, "Cellular beam");
        assertThat(read(file).labels().section()).isEqualTo("Cellular beam");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "12.,6.,$) | 12.,6.,0.05) | LegSlope",
                "12.,6.,$) | 12.,6.,$,$,$,7.) | attribute 12",
                "#23,$,$) | #23,$,$,'new') | attribute 10",
                "#25=IFCMATERIAL( | #25=IFCMATERIALGRADIENT((),$);#27=IFCMATERIAL( | IFCMATERIALGRADIENT",
                "ENDSEC;END | #30=IFCTHINNINGFEATURE('f');#31=IFCRELAGGREGATES('r',$,$,$,#24,(#30));ENDSEC;END | IFCTHINNINGFEATURE"
            })
    void whatTheListDoesNotAcceptLeavesTheMemberIncomplete(String text, String replacement, String words)
            throws IOException {
        Path file = write("#20=" + ANGLE + ";" + EXTRUDED, "Beam");
        assertThat(read(file).notes()).isEmpty();
        assertThat(read(Files.writeString(file, Files.readString(file).replace(text, replacement)))
                        .notes())
                .singleElement()
                .satisfies(note ->
                        assertThat(note.kind().code() + " " + note.message()).contains("ifc-record-unread", words));
    }

    @Test
    void anImpossibleProfileLeavesItsMemberIncomplete() throws IOException {
        assertThat(read("#20=IFCLSHAPEPROFILEDEF(.AREA.,$,$,50.,50.,60.,$,$,$);" + EXTRUDED)
                        .notes())
                .singleElement()
                .satisfies(note -> assertThat(note.message()).contains("thicker than it is wide"));
    }

    private static void assertIs(Section section, String kind, double area, double iy, double iz) {
        assertThat(section.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(section.properties().area() / 1e2).isCloseTo(area, withinPercentage(1));
        assertThat(section.properties().iy() / 1e4).isCloseTo(iy, withinPercentage(1));
        assertThat(section.properties().iz() / 1e4).isCloseTo(iz, withinPercentage(1.5));
    }

    private static double[] corners(Section section) {
        if (section instanceof ISection shape) {
            // The layers give the mean widths of a straight-sided outline, from the flange inwards.
            List<Contour.Point> quarter =
                    new ArrayList<>(List.of(new Contour.Point(shape.width() / 2, shape.depth() / 2)));
            for (Profile.Layer layer : shape.top().profile().layers()) {
                quarter.add(new Contour.Point(
                        layer.width() - quarter.get(quarter.size() - 1).y(), shape.depth() / 2 - layer.to()));
            }
            quarter.remove(quarter.size() - 1);
            int n = quarter.size();
            return pairs(IntStream.range(0, 4 * n)
                    .mapToObj(i -> {
                        Contour.Point at = quarter.get(i / n % 2 == 0 ? i % n : n - 1 - i % n);
                        return new Contour.Point(i < 2 * n ? at.y() : -at.y(), i < n || i >= 3 * n ? at.z() : -at.z());
                    })
                    .toList());
        }
        return pairs((section instanceof Channel channel ? channel.contour() : ((Angle) section).contour()).points());
    }

    private static double[] pairs(List<Contour.Point> points) {
        return points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.y(), point.z()))
                .toArray();
    }

    private static String outline(double[] corners, double turn, boolean mirrored) {
        return "#18=IFCCARTESIANPOINTLIST2D((" + points(corners, turn, mirrored, "")
                + "));#19=IFCINDEXEDPOLYCURVE(#18,$,.F.);#20=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#19);" + EXTRUDED;
    }

    private static String faces(double[] corners, double turn, boolean mirrored) {
        int n = corners.length / 2;
        List<String> faces = new ArrayList<>();
        for (int first : new int[] {1, n + 1}) {
            faces.add(IntStream.range(first, first + n)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",")));
        }
        IntStream.rangeClosed(1, n)
                .forEach(i -> faces.add(i + "," + (i % n + 1) + "," + (n + i % n + 1) + "," + (n + i)));
        return IntStream.range(0, faces.size())
                        .mapToObj(i -> "#" + (100 + i) + "=IFCINDEXEDPOLYGONALFACE((" + faces.get(i) + "));")
                        .collect(Collectors.joining())
                + "#20=IFCCARTESIANPOINTLIST3D((" + points(corners, turn, mirrored, ",0.") + ","
                + points(corners, turn, mirrored, ",4000.") + "));#21=IFCPOLYGONALFACESET(#20,.T.,("
                + IntStream.range(0, faces.size())
                        .mapToObj(i -> "#" + (100 + i))
                        .collect(Collectors.joining(","))
                + "),$);";
    }

    private static String points(double[] corners, double turn, boolean mirrored, String third) {
        return IntStream.range(0, corners.length / 2)
                .mapToObj(i -> {
                    double u = mirrored ? -corners[2 * i] : corners[2 * i];
                    double v = corners[2 * i + 1];
                    return String.format(
                            Locale.ROOT,
                            "(%.4f,%.4f%s)",
                            u * Math.cos(turn) - v * Math.sin(turn),
                            u * Math.sin(turn) + v * Math.cos(turn),
                            third);
                })
                .collect(Collectors.joining(","));
    }

    private PhysicalMember read(String solid) throws IOException {
        return read(write(solid, "Beam"));
    }

    private static PhysicalMember read(Path file) throws IOException {
        return new IfcImporter()
                .read(List.of(InputFile.of(file)), new Problems())
                .physicalMembers()
                .get(0);
    }

    /** A beam along X whose body is #21, with the profile's y upwards. */
    private Path write(String solid, String objectType) throws IOException {
        return Files.writeString(folder.resolve("a.ifc"), """
                ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
                #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCDIRECTION((0.,0.,1.));#3=IFCDIRECTION((1.,0.,0.));#4=IFCDIRECTION((0.,1.,0.));
                #5=IFCAXIS2PLACEMENT3D(#1,#3,#4);#6=IFCLOCALPLACEMENT($,#5);
                #7=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#8=IFCUNITASSIGNMENT((#7));#9=IFCPROJECT('p',$,'P',$,$,$,$,$,#8);
                %s
                #22=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#21));#23=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));
                #24=IFCBEAM('b',$,'B1',$,'%s',#6,#23,$,$);
                #25=IFCMATERIAL('Stahl S355',$,$);#26=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#24),#25);
                ENDSEC;END-ISO-10303-21;
                """.formatted(solid, objectType));
    }
}
