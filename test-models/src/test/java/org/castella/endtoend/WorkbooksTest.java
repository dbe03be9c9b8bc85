package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.castella.generator.RobotFloor;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.castella.testing.Workbooks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class WorkbooksTest {
    private static final String PROJECT = """
            members:
              - {name: A, bars: 1, restraints: {top: continuous}, openings: [{shape: circular, height: 380, spacing: 580, count: 19}]}
              - {name: B, bars: 2, openings: [{shape: circular, height: 380, at: 6000}]}
            """;

    @TempDir
    Path folder;

    private Path floor() throws IOException {
        return RobotFloor.workbook(3, 2, 3).write(folder.resolve("floor.xlsx"));
    }

    private Cli check(Path book, String project, String out, String... more) throws IOException {
        Path yaml = Files.writeString(folder.resolve("project.yaml"), project);
        return Cli.run(Stream.concat(
                        Stream.of(
                                "check",
                                book,
                                yaml,
                                "--json",
                                "--write",
                                "xlsx,annotated",
                                "--out",
                                folder.resolve(out)),
                        Stream.of(more))
                .toArray());
    }

    @Test
    void theUtilisationWorkbookAgreesWithStaticsAndWithTheJson() throws IOException {
        Cli run = check(floor(), PROJECT, "out");
        Path book = folder.resolve("out/utilisation.xlsx");
        var summary = Workbooks.table(book, "Summary", "Member");
        assertThat(summary).hasSize(3).allSatisfy(row -> {
            var member = run.member((String) row.get("Member"));
            assertThat((Double) row.get("Utilisation"))
                    .isCloseTo(member.get("utilisation").asDouble(), within(1e-5));
            assertThat(row)
                    .containsEntry("Status", member.get("status").asString())
                    .containsEntry("Governing check", member.get("governing").asString());
        });
        assertThat(summary.get(0)).containsEntry("Member", "B").containsEntry("Status", "fail");
        var bending = Workbooks.table(book, "Checks", "Member").stream()
                .filter(row -> row.get("Member").equals("B") && row.get("Check").equals("opening.bending"))
                .findFirst()
                .orElseThrow();
        assertThat((Double) bending.get("Demand")).isCloseTo((1.35 * 13 + 1.5 * 9) * 12 * 12 / 8, within(0.02));
        assertThat(Workbooks.table(book, "Openings and posts", "Member").stream()
                        .filter(row -> row.get("Member").equals("A"))
                        .map(row -> ((String) row.get("Place")).split(" ", -1)[0]))
                .filteredOn(kind -> kind.matches("opening|post"))
                .hasSize(19 + 18);
        assertThat(Workbooks.table(book, "Assumptions", "Kind"))
                .anySatisfy(row -> assertThat(row)
                        .containsEntry("Name", "floor.xlsx")
                        .hasEntrySatisfying(
                                "Value", hash -> assertThat((String) hash).hasSize(64)));
    }

    @ParameterizedTest
    @CsvSource({"statics, false", "frame, true"})
    void aCheckWithNoSayStaysOutOfTheUtilisationColumn(String route, boolean decides) throws IOException {
        check(floor(), PROJECT + "settings: {route: " + route + "}", "out");
        assertThat(Workbooks.table(folder.resolve("out/utilisation.xlsx"), "Vierendeel", "Member"))
                .filteredOn(row -> row.get("Role").equals("chord"))
                .isNotEmpty()
                .allSatisfy(row -> {
                    assertThat(row.get(decides ? "Utilisation" : "For information"))
                            .isInstanceOf(Double.class);
                    assertThat(row.get(decides ? "For information" : "Utilisation"))
                            .isEqualTo("");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xlsm", "xls"})
    void aSecondCheckReplacesTheFirstsVerdicts(String extension) throws IOException {
        Path book =
                extension.equals("xls") ? legacy(floor()) : Files.move(floor(), folder.resolve("floor." + extension));
        String name = "floor.checked." + extension;
        Cli first = check(book, PROJECT, "first");
        Path once = folder.resolve("first").resolve(name);
        assertThat(Workbooks.table(once, "Bars", "Bar"))
                .extracting(row -> row.get("Castella member"), row -> row.get("Castella status"))
                .containsExactly(tuple("A", "pass"), tuple("B", "fail"), tuple("3", "fail"));
        Cli second = check(once, PROJECT, "second", "--members", "B");
        assertThat(second.member("B").get("checks")).isEqualTo(first.member("B").get("checks"));
        Path twice = folder.resolve("second").resolve(name);
        assertThat(Workbooks.table(twice, "Forces", "FX (kN)")).hasSize(18).allSatisfy(row -> {
            assertThat(row).hasSize(7 + 5);
            assertThat(row.get("Castella status"))
                    .isEqualTo(((String) row.get("Bar/Point/Case")).startsWith(" 2/") ? "fail" : "not checked");
        });
        assertThat(Workbooks.table(twice, "Castella · Summary", "Member")).hasSize(1);
        assertThat(sheetNames(twice)).isEqualTo(sheetNames(once));
        assertKept(book, twice);
    }

    @Test
    void aSafWorkbookKeepsEveryCell() throws IOException {
        String name = "SAF_example_HOUSE_metric_ZYX_220.xlsx";
        Path book = Outside.shared("files/saf/" + name);
        assertThat(Cli.run("check", book, "--write", "annotated", "--out", folder)
                        .status())
                .isLessThan(2);
        Path checked = folder.resolve(name.replace(".xlsx", ".checked.xlsx"));
        assertKept(book, checked);
        try (Workbook copy = Workbooks.open(checked)) {
            Row header = copy.getSheet("StructuralCurveMember").getRow(0);
            assertThat(header.getCell(header.getLastCellNum() - 3).getStringCellValue())
                    .isEqualTo("Castella status");
        }
    }

    @Test
    void libreOfficeOpensTheCopyAndWhatItSavesIsCheckedAgain() throws Exception {
        check(floor(), PROJECT, "first");
        Process office = new ProcessBuilder(
                        Outside.program("soffice").toString(),
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        folder.resolve("saved").toString(),
                        folder.resolve("first/floor.checked.xlsx").toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertThat(office.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            office.destroy();
        }
        Path saved = folder.resolve("saved/floor.checked.xlsx");
        check(saved, PROJECT.replace("bars: 2,", "bars: 2, restraints: {top: continuous},"), "second");
        Path again = folder.resolve("second/floor.checked.xlsx");
        assertThat(sheetNames(again)).isEqualTo(sheetNames(saved));
        assertThat(Workbooks.table(again, "Bars", "Bar").get(1))
                .hasSize(8 + 5)
                .containsEntry("Castella status", "pass");
        for (Path file : List.of(saved, again)) {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                assertThat(zip.stream()
                                .map(ZipEntry::getName)
                                .filter(part -> part.matches("xl/charts/chart\\d+\\.xml")))
                        .hasSize(1);
            }
        }
    }

    private static void assertKept(Path original, Path checked) throws IOException {
        try (Workbook before = Workbooks.open(original);
                Workbook after = Workbooks.open(checked)) {
            for (var sheet : before) {
                for (Row row : sheet) {
                    for (Cell cell : row) {
                        Cell kept = after.getSheetAt(before.getSheetIndex(sheet))
                                .getRow(row.getRowNum())
                                .getCell(cell.getColumnIndex());
                        assertThat(described(kept)).isEqualTo(described(cell));
                    }
                }
            }
        }
    }

    private static String described(Cell cell) {
        return cell.getSheet().getSheetName()
                + cell.getAddress()
                + cell.getCellType()
                + cell
                + cell.getCellStyle().getIndex()
                + cell.getCellStyle().getDataFormatString();
    }

    private static List<String> sheetNames(Path file) throws IOException {
        try (Workbook book = Workbooks.open(file)) {
            return IntStream.range(0, book.getNumberOfSheets())
                    .mapToObj(book::getSheetName)
                    .toList();
        }
    }

    private Path legacy(Path file) throws IOException {
        try (Workbook from = Workbooks.open(file);
                HSSFWorkbook to = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("floor.xls"))) {

            for (var sheet : from) {
                var copy = to.createSheet(sheet.getSheetName());
                for (Row row : sheet) {
                    Row copied = copy.createRow(row.getRowNum());
                    for (Cell cell : row) {
                        if (cell.getCellType() == CellType.NUMERIC) {
                            copied.createCell(cell.getColumnIndex()).setCellValue(cell.getNumericCellValue());
                        } else {
                            copied.createCell(cell.getColumnIndex()).setCellValue(cell.toString());
                        }
                    }
                }
            }
            to.write(out);
        }
        return folder.resolve("floor.xls");
    }
}
