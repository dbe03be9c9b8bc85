package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.castella.engine.base.trace.Numbers;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file written record by record, in metres and without the generators, beside CSV tables in Robot's layout. */
@Tag("slow")
class IfcByHandTest {
    /** 600 deep with a web of 10, from X = 0.15 to 7.85 m, with a hole of 350 mm whose centre is 400 mm from its start. */
    private static final String BEAM = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_NAME('beam','',(''),(''),'','','');
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            #1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #2=IFCUNITASSIGNMENT((#1));
            #3=IFCCARTESIANPOINT((0.,0.,0.));
            #4=IFCAXIS2PLACEMENT3D(#3,$,$);
            #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#4,$);
            #6=IFCPROJECT('0aaaaaaaaaaaaaaaaa0001',$,'P',$,$,$,$,(#5),#2);
            #7=IFCDIRECTION((1.,0.,0.));
            #8=IFCDIRECTION((0.,1.,0.));
            #9=IFCDIRECTION((0.,0.,1.));
            #10=IFCLOCALPLACEMENT($,#4);
            #11=IFCISHAPEPROFILEDEF(.AREA.,'W',$,0.2,0.6,0.01,0.016,$,$,$);
            #12=IFCCARTESIANPOINT((0.15,0.,0.));
            #13=IFCAXIS2PLACEMENT3D(#12,#7,#8);
            #14=IFCEXTRUDEDAREASOLID(#11,#13,#9,7.7);
            #15=IFCSHAPEREPRESENTATION(#5,'Body','SweptSolid',(#14));
            #16=IFCPRODUCTDEFINITIONSHAPE($,$,(#15));
            #17=IFCBEAM('0aaaaaaaaaaaaaaaaa0002',$,'B1',$,$,#10,#16,$,$);
            #18=IFCMATERIAL('S355',$,$);
            #19=IFCRELASSOCIATESMATERIAL('0aaaaaaaaaaaaaaaaa0003',$,$,$,(#17),#18);
            #20=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.175);
            #21=IFCCARTESIANPOINT((0.55,-0.2,0.));
            #22=IFCAXIS2PLACEMENT3D(#21,#8,#7);
            #23=IFCEXTRUDEDAREASOLID(#20,#22,#9,0.4);
            #24=IFCSHAPEREPRESENTATION(#5,'Body','SweptSolid',(#23));
            #25=IFCPRODUCTDEFINITIONSHAPE($,$,(#24));
            #26=IFCOPENINGELEMENT('0aaaaaaaaaaaaaaaaa0004',$,$,$,$,#10,#25,$,.OPENING.);
            #27=IFCRELVOIDSELEMENT('0aaaaaaaaaaaaaaaaa0005',$,$,$,#17,#26);
            ENDSEC;
            END-ISO-10303-21;
            """;

    private static final String HELD =
            "format: 1\nmembers: [{name: 0aaaaaaaaaaaaaaaaa0002, restraints: {top: continuous}}]";
    private static final String ID = "0aaaaaaaaaaaaaaaaa0002";

    @TempDir
    Path folder;

    @Test
    void theForcesAtTheOpeningAreThoseOfStatics() throws IOException {
        Cli cli = check(BEAM, HELD);
        assertThat(cli.status()).isZero();
        assertThat(cli.worst(ID, "opening.bending").get("demand").asDouble()).isCloseTo(15 * 0.55 * 7.45, within(0.01));
        assertThat(firstPostWidth(cli)).isCloseTo(225, within(0.1));
    }

    @Test
    void openingsTypedOnASolidBeamHaveItsRealEndPosts() throws IOException {
        Cli cli = check(
                BEAM.replaceAll("#2[67]=.*\n", ""),
                HELD.replace(
                        "restraints",
                        "openings: [{shape: circular, height: 350, at: 550}], section: IPE 600, restraints"));
        assertThat(cli.worst(ID, "end-post.shear").get("resistance").asDouble())
                .isCloseTo(225 * 12 * 0.355 / Math.sqrt(3), withinPercentage(0.01));
    }

    /** The cut runs from the top corner to 200 mm along the bottom flange, so it takes 100 mm at mid-depth. */
    @Test
    void aRakedEndNarrowsTheEndPost() throws IOException {
        String raked = adding("""
                #30=IFCCARTESIANPOINT((0.15,0.,0.3));
                #31=IFCDIRECTION((3.,0.,1.));
                #32=IFCAXIS2PLACEMENT3D(#30,#31,#8);
                #33=IFCPLANE(#32);
                #34=IFCHALFSPACESOLID(#33,.T.);
                #35=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#14,#34);
                """).replace("'SweptSolid',(#14)", "'Clipping',(#35)");
        Cli cli = check(raked, HELD);
        assertThat(firstPostWidth(cli)).isCloseTo(125, within(0.1));
        assertThat(cli.worst(ID, "opening.bending").get("x").asDouble()).isCloseTo(550, within(0.1));
    }

    /** The opening starts 225 mm from the beam's end. */
    @ParameterizedTest
    @CsvSource({"0.4, pass", "1.2, incomplete"})
    void aNotchMustStayClearOfTheOpenings(String twiceItsLength, String status) throws IOException {
        String notched = adding("""
                #30=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,%s,0.1);
                #31=IFCCARTESIANPOINT((0.15,-0.2,0.3));
                #32=IFCAXIS2PLACEMENT3D(#31,#8,#7);
                #33=IFCEXTRUDEDAREASOLID(#30,#32,#9,0.4);
                #34=IFCBOOLEANRESULT(.DIFFERENCE.,#14,#33);
                """.formatted(twiceItsLength)).replace("'SweptSolid',(#14)", "'CSG',(#34)");
        assertThat(check(notched, HELD).member(ID).get("status").asString()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.01", "0.3"})
    void anOpeningExtrudedAwayFromTheWebCannotPassAsSolid(String y) throws IOException {
        Cli cli = check(BEAM.replace("0.55,-0.2,", "0.55," + y + ","), HELD);
        assertThat(cli.member(ID).get("status").asString()).isEqualTo("incomplete");
        assertThat(cli.noteCodes(ID)).contains("ifc-cut-unchecked");
    }

    @Test
    void aLengthBorrowedFromTheBeamIsSaid() throws IOException {
        Cli cli = Cli.check(folder, write("beam.ifc", BEAM.replace("'B1'", "'1'")), forces());
        assertThat(cli.noteCodes("1")).contains("length-from-beam");
    }

    /** The steel is 7.7 m long and the nodes 8 m apart. The judge is the same beam with its span typed. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPassThatHangsOnABorrowedLengthIsWarnedOf(boolean solid) throws IOException {
        Path ifc = write("beam.ifc", BEAM.replace("'B1'", "'1'").replaceAll(solid ? "#2[67]=.*" : "^$", ""));
        double load = 30
                * 0.98
                / Cli.check(folder, ifc, forces())
                        .worst("1", "member.lateral")
                        .get("utilisation")
                        .asDouble();
        Path forces = forces(load);
        Path kinds = folder.resolve("combinations.csv");
        Cli typed = Cli.checkProject(folder, "members: [{name: '1', span: 8 m}]", ifc, forces, kinds);
        double right = typed.worst("1", "member.lateral").get("utilisation").asDouble();
        assertThat(right).isGreaterThan(1);
        assertThat(Cli.check(folder, ifc, forces, kinds).out())
                .contains("If its nodes are 8000 mm apart, it fails member.lateral at " + Numbers.utilisation(right));
        assertThat(Cli.check(folder, ifc, forces(0.9 * load), kinds).noteCodes("1"))
                .doesNotContain("verdict-hangs-on");
    }

    /** The name is written anew, in the notes of the property set. */
    @ParameterizedTest
    @MethodSource("org.castella.endtoend.AwkwardNamesTest#names")
    void namesStayTextAndASecondCheckChangesNothing(String name, String inIfc) throws IOException {
        Path[] tables = {forces(), bars(), nodes(), folder.resolve("combinations.csv")};
        Path beam = write("beam.ifc", BEAM.replace("'B1'", "'" + inIfc + "'"));
        Path once = folder.resolve("once");
        Cli first = Cli.run("check", beam, tables[0], tables[1], tables[2], tables[3], "--json", "--out", once);
        String checked = Files.readString(once.resolve("beam.checked.ifc"));
        assertThat(checked.lines().filter(line -> line.contains("'Notes'")))
                .anyMatch(line -> line.contains("those of " + inIfc + ","));
        Path twice = folder.resolve("twice");
        Cli second = Cli.run(
                "check",
                write("beam.ifc", checked),
                tables[0],
                tables[1],
                tables[2],
                tables[3],
                "--json",
                "--out",
                twice);
        assertThat(second.member(name)).isEqualTo(first.member(name));
        assertThat(twice.resolve("beam.checked.ifc")).hasContent(checked);
    }

    private static double firstPostWidth(Cli cli) {
        return cli.worst(ID, "end-post.shear").get("resistance").asDouble() / (10 * 0.355 / Math.sqrt(3));
    }

    private static String adding(String records) {
        return BEAM.replace("ENDSEC;\nEND", records + "ENDSEC;\nEND");
    }

    private Cli check(String ifc, String project) throws IOException {
        return Cli.checkProject(
                folder, project, write("beam.ifc", ifc), forces(), bars(), nodes(), folder.resolve("combinations.csv"));
    }

    /** 30 kN/m on a simple span of 8 m. */
    private Path forces() throws IOException {
        return forces(30);
    }

    private Path forces(double load) throws IOException {
        write(
                "combinations.csv",
                "Combinations;Name;Analysis type;Combination type;Definition\n3 (C);ULS1;Linear Combination;ULS;1*1.5\n");
        StringBuilder rows = new StringBuilder("Bar/Point/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n");
        for (int x = 0; x <= 8; x++) {
            rows.append("1/ " + (x + 1) + "/9/ 3 (C);0;0;" + load * (4 - x) + ";0;" + load * x * (8 - x) / 2 + ";0\n");
        }
        return write("forces.csv", rows.toString());
    }

    private Path bars() throws IOException {
        return write("bars.csv", "Bar;Node 1;Node 2;Section;Material;Length (m);Gamma (Deg)\n1;1;2;IPE 550;S355;8;0\n");
    }

    private Path nodes() throws IOException {
        return write("nodes.csv", "Node;X (m);Y (m);Z (m)\n1;0;0;0\n2;8;0;0\n");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
