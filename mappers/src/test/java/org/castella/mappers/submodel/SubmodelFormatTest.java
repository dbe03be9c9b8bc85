package org.castella.mappers.submodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.engine.tasks.submodel.Submodel;
import org.castella.mappers.SheetRows;
import org.castella.mappers.project.Projects;
import org.castella.mappers.submodel.schedule.ScheduleWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One bar along Y, written in each format's own units. The values follow from the frame's text and from statics. */
class SubmodelFormatTest {
    private static final Model MODEL = Projects.model("""
            settings: {imperfections: none, analysis: first-order}
            frame:
              nodes: {1: [0, 0, 500], 2: [0, 4 m, 500]}
              bars: [{name: 7, from: 1, to: 2, section: {shape: flat, h: 200, b: 30}, steel: S235}]
              supports: {1: {ux: fixed, uy: fixed, uz: 9000, rx: 7000, ry: fixed, rz: fixed}}
              loads:
                - {case: G, node: 2, force: [1, 2, -3], moment: [0, 0.5, 0]}
                - {case: G, bar: 7, trapezoid: [2, 4], from: 1 m, to: 4 m}
            combinations: {name: ULS1, type: ULS, factors: {G: 2}}
            """);

    private static final Submodel.Numbering NUMBERS =
            new Submodel.Numbering(Map.of("1", 1, "2", 2), Map.of("7", 7), Map.of("G", 11), Map.of("ULS1", 12));

    @TempDir
    Path folder;

    private static Submodel submodel() {
        ForceDiagram forces =
                Pipeline.load(MODEL).members().get(0).loadings().get(0).diagram();
        return new Submodel(
                MODEL.structure(),
                NUMBERS,
                List.of(),
                List.of(),
                Map.of("ULS1", Map.of("7", forces)),
                Settings.USUAL,
                List.of());
    }

    private Path written(SubmodelFormat format) throws IOException {
        Path file = folder.resolve(format.fileName("job"));
        try (OutputStream out = Files.newOutputStream(file)) {
            format.write(submodel(), "job", out);
        }
        return file;
    }

    @Test
    void robotsTextIsInMetresAndKilonewtonsAndListsWhatIsFree() throws IOException {
        List<String> lines = Files.readAllLines(written(SubmodelFormat.STR));
        assertThat(lines)
                .containsSubsequence(
                        "LENgth=m Force=kN",
                        "2 0 4 0.5",
                        "7 1 2",
                        "1 UZ KZ=9000 RX HX=7000",
                        "CASe # 11 G",
                        "2 FX=1 FY=2 FZ=-3 CY=0.5",
                        "7 X=1 PZ=-2 TILl X=4 PZ=-4",
                        "COMbination # 12 ULS1",
                        "11 2");
        assertThat(lines).anyMatch(line -> line.startsWith("E=210000000 "));
        assertThat(lines)
                .anyMatch(line -> line.startsWith("7 AX=0.006 ") && line.contains(" IY=0.00002 IZ=0.00000045 "));
    }

    @Test
    void robotsPlaneFrameHasTwoCoordinatesAndThreeMovements() throws IOException {
        Structure plane = Projects.model("""
                frame:
                  plane: XZ
                  nodes: {1: [0, 0, 0], 2: [3 m, 0, 4 m]}
                  bars: {name: 7, from: 1, to: 2, section: IPE 200, steel: S235, hinges: end, gamma: 90}
                  supports: {1: roller}
                """).structure();
        Submodel submodel = new Submodel(plane, NUMBERS, List.of(), List.of(), Map.of(), Settings.USUAL, List.of());
        assertThat(new StrSubmodel(submodel).text().lines())
                .containsSubsequence("FRAme PLAne", "2 3 4", "7 IPE 200", "7 GAmma=90", "1 UX RY", "ELEments 7 END RY");
    }

    @Test
    void safHasTheUnitsOfItsHeaders() throws IOException {
        Path file = written(SubmodelFormat.SAF);
        assertThat(SheetRows.of(file, "StructuralPointConnection", 0)
                        .under("Coordinate X [m]", "Coordinate Y [m]", "Coordinate Z [m]"))
                .containsExactly("0|0|0.5", "0|4|0.5");
        assertThat(SheetRows.of(file, "StructuralCurveMember", 0).under("Nodes", "LCS", "Coordinate Z [m]"))
                .containsExactly("1;2|z by vector|1");
        assertThat(SheetRows.of(file, "StructuralCrossSection", 0)
                        .under("Parameters [mm]", "A [m2]", "Iy [m4]", "Iz [m4]"))
                .containsExactly("200;30|0.006|0.00002|0.00000045");
        assertThat(SheetRows.of(file, "StructuralPointSupport", 0)
                        .under("ux", "uz", "Stiffness Z [MN/m]", "Stiffness Fix [MNm/rad]"))
                .containsExactly("Rigid|Flexible|9|7");
        assertThat(SheetRows.of(file, "StructuralPointAction", 0).under("Direction", "Value [kN]"))
                .containsExactly("X|1", "Y|2", "Z|-3");
        assertThat(SheetRows.of(file, "StructuralPointMoment", 0).under("Direction", "Value [kNm]"))
                .containsExactly("My|0.5");
        assertThat(SheetRows.of(file, "StructuralCurveAction", 0)
                        .under("Direction", "Value 1 [kN/m]", "Value 2 [kN/m]", "Start point [m]", "End point [m]"))
                .containsExactly("Z|-2|-4|1|4");
    }

    @Test
    void ifcIsInMetresAndNewtons() throws IOException {
        String ifc = Files.readString(written(SubmodelFormat.IFC));
        assertThat(numbers(ifc, "IFCCARTESIANPOINT")).contains(List.of(0.0, 4.0, 0.5));
        assertThat(numbers(ifc, "IFCDIRECTION")).containsExactly(List.of(0.0, 0.0, 1.0));
        assertThat(numbers(ifc, "IFCRECTANGLEPROFILEDEF")).containsExactly(List.of(0.03, 0.2));
        assertThat(numbers(ifc, "IFCBOUNDARYNODECONDITION")).containsExactly(List.of(9e6, 7e6));
        assertThat(numbers(ifc, "IFCSTRUCTURALLOADLINEARFORCE"))
                .containsExactly(List.of(0.0, 0.0, -2000.0), List.of(0.0, 0.0, -4000.0));
        assertThat(numbers(ifc, "IFCSTRUCTURALLOADSINGLEFORCE").get(0))
                .containsExactly(1000.0, 2000.0, -3000.0, 0.0, 500.0, 0.0);
    }

    @Test
    void ifcPropertiesAreInSiUnits() throws IOException {
        String ifc = Files.readString(written(SubmodelFormat.IFC));
        Map.of(
                        "CrossSectionArea",
                        6e-3,
                        "MomentOfInertiaY",
                        2e-5,
                        "MomentOfInertiaZ",
                        4.5e-7,
                        "YoungModulus",
                        210e9,
                        "YieldStress",
                        235e6)
                .forEach((name, expected) -> {
                    Matcher value = Pattern.compile("'" + name + "',\\$,\\w+\\(([^)]+)\\)")
                            .matcher(ifc);
                    assertThat(value.find()).as(name).isTrue();
                    assertThat(Double.parseDouble(value.group(1))).as(name).isCloseTo(expected, withinPercentage(1e-6));
                });
    }

    @Test
    void theSchedulesTablesToPasteHaveTheUnitsOfTheirHeaders() throws IOException {
        Path file = folder.resolve(ScheduleWriter.fileName("job"));
        try (OutputStream out = Files.newOutputStream(file)) {
            ScheduleWriter.write(submodel(), out);
        }
        assertThat(SheetRows.of(file, "Nodes", 0).under("X (m)", "Y (m)", "Z (m)", "Held"))
                .containsExactly("0|0|0.5|UX UY UZ=9000 kN/m RX=7000 kNm/rad RY RZ", "0|4|0.5|");
        assertThat(SheetRows.of(file, "Sections", 0).under("h (mm)", "b (mm)", "AX (cm2)", "IY (cm4)", "IZ (cm4)"))
                .containsExactly("200|30|60|2000|45");
        assertThat(SheetRows.of(file, "Loads", 0)
                        .under("Direction", "Value", "Value at end", "Unit", "From (m)", "To (m)"))
                .containsExactly("FX|1||kN||", "FY|2||kN||", "MY|0.5||kNm||", "FZ|-3||kN||", "PZ|-2|-4|kN/m|1|4");
    }

    /** The bar's x is Y and its y is -X. The trapezoid is 9 kN, with a moment of 24 kNm about the support. */
    @Test
    void ifcResultsAreTheForcesOnTheBarsEndsInItsOwnAxes() throws IOException {
        List<List<Double>> forces =
                numbers(Files.readString(written(SubmodelFormat.IFC)), "IFCSTRUCTURALLOADSINGLEFORCE");
        assertThat(forces.get(1)).containsExactly(-4000.0, 2000.0, 24_000.0, -1000.0, -72_000.0, 8000.0);
        assertThat(forces.get(2)).containsExactly(4000.0, -2000.0, -6000.0, 1000.0, 0.0, 0.0);
    }

    /** The real numbers of each record of a type, to three decimals. */
    private static List<List<Double>> numbers(String ifc, String type) {
        Pattern real = Pattern.compile("(?<=[(,])-?\\d+\\.\\d*(E[-+]?\\d+)?");
        return ifc.lines()
                .filter(line -> line.contains(type + "("))
                .map(line -> real.matcher(line)
                        .results()
                        .map(found -> Math.round(Double.parseDouble(found.group()) * 1e3) / 1e3)
                        .toList())
                .toList();
    }
}
