package org.castella.exchange.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellRangeAddress;
import org.castella.exchange.xlsx.content.Additions;
import org.castella.exchange.xlsx.content.BarChart;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.SideColumns;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's workbooks are made, saved again and read by Apache POI. */
class CopyTest {
    @TempDir
    Path folder;

    private static Additions additions(double value) {
        TableSheet summary = TableSheet.of(
                        "Summary",
                        List.of(SheetColumn.text("Member"), SheetColumn.ratio("U")),
                        List.of(List.of(SheetCell.of("B1"), SheetCell.of(value))))
                .headed("Ours: summary");
        return new Additions(
                "Our ",
                "Ours",
                List.of(summary, summary.named("Chart").withChart(new BarChart("U", List.of(Tone.GOOD), 1))),
                List.of(new SideColumns(
                        "Forces",
                        List.of(SheetColumn.number("Our U", 2), SheetColumn.text("Our status")),
                        Set.of(1),
                        Map.of(2, List.of(SheetCell.of(value), SheetCell.of("pass", Tone.GOOD))))));
    }

    private Path users(boolean xml) throws IOException {
        try (Workbook book = WorkbookFactory.create(xml)) {
            var forces = book.createSheet("Forces");
            forces.createRow(0).createCell(0).setCellValue("Title");
            forces.addMergedRegion(new CellRangeAddress(0, 0, 0, 3));
            forces.createRow(1).createCell(0).setCellValue("Bar");
            var row = forces.createRow(2);
            row.createCell(0).setCellValue(5);
            row.createCell(1).setCellFormula("A3*2");
            var style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat("0.000\" kN\""));
            row.getCell(1).setCellStyle(style);
            forces.setColumnWidth(1, 5000);
            book.createSheet("Our Summary").createRow(0).createCell(0).setCellValue("the user's own");
            return saved(book, "users");
        }
    }

    private Path saved(Workbook book, String name) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            book.write(out);
        }
        return folder.resolve(name);
    }

    private Path copy(Path file, boolean xml, double value) throws IOException {
        Path copy = folder.resolve(file.getFileName() + "+");
        try (OutputStream out = Files.newOutputStream(copy)) {
            if (xml) {
                Xlsx.copy(file, additions(value), out);
            } else {
                Xls.copy(file, additions(value), out);
            }
        }
        return copy;
    }

    private static Workbook open(Path file) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void keepsTheUsersAndReplacesItsOwnAfterTheFileWasSavedAgain(boolean xml) throws IOException {
        Path edited;
        try (Workbook book = open(copy(users(xml), xml, 0.5))) {
            var forces = book.getSheet("Forces");
            assertThat(forces.getRow(2).getCell(4).getNumericCellValue()).isEqualTo(0.5);
            // As Excel does on saving, these move our inline text to the shared strings.
            forces.getRow(1).createCell(4).setCellValue("Our U");
            book.getSheet("Our Summary 2").getRow(0).createCell(0).setCellValue("Ours: summary");
            forces.getRow(2).createCell(6).setCellFormula("'Our Summary 2'!B3");
            book.createSheet("Our Summary (2)")
                    .createRow(0)
                    .createCell(0)
                    .setCellValue("Ours: a copy that the user keeps");
            edited = saved(book, "edited");
        }
        try (Workbook book = open(copy(edited, xml, 0.75))) {
            assertThat(IntStream.range(0, book.getNumberOfSheets())
                            .mapToObj(book::getSheetName)
                            .filter(name -> !name.equals("Our Chart")))
                    .containsExactly("Forces", "Our Summary", "Our Summary 2", "Our Summary (2)");
            var row = book.getSheet("Forces").getRow(2);
            assertThat(row.getLastCellNum()).isEqualTo((short) 7);
            assertThat(row.getCell(1).getCellFormula()).isEqualTo("A3*2");
            assertThat(row.getCell(1).getCellStyle().getDataFormatString()).isEqualTo("0.000\" kN\"");
            assertThat(book.getSheet("Forces").getColumnWidth(1)).isEqualTo(5000);
            assertThat(row.getCell(4).getNumericCellValue()).isEqualTo(0.75);
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(row.getCell(6))
                            .getNumberValue())
                    .isEqualTo(0.75);
            assertThat(book.getSheet("Our Summary").getRow(0).getCell(0).getStringCellValue())
                    .isEqualTo("the user's own");
            assertThat(book.getSheet("Our Summary (2)").getRow(0).getCell(0).getStringCellValue())
                    .endsWith("keeps");
        }
    }

    @Test
    void aSecondCopyGrowsByNothing() throws IOException {
        Path once = copy(users(true), true, 0.5);
        Map<String, String> first = parts(once);
        Map<String, String> second = parts(copy(once, true, 0.5));
        assertThat(second).containsOnlyKeys(first.keySet());
        first.keySet().stream()
                .filter(part -> part.matches("xl/(styles|worksheets/|charts/).*"))
                .forEach(part -> assertThat(second.get(part)).as(part).isEqualTo(first.get(part)));
    }

    @Test
    void takesPrefixesCellsWithoutAddressesHiddenRangesAndMacros() throws IOException {
        Map<String, String> parts = parts(users(true));
        parts.put("xl/vbaProject.bin", "\0\1macro");
        parts.compute(
                "[Content_Types].xml",
                (name, types) -> types.replace(
                        "</Types>",
                        "<Default Extension=\"bin\" ContentType=\"application/vnd.ms-office.vbaProject\"/></Types>"));
        parts.put("xl/worksheets/sheet1.xml", """
                <x:worksheet xmlns:x="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><!-- <row> -->
                <x:cols><x:col min='2' max = '16384' width="9" hidden="1"/></x:cols><x:sheetData><x:row/>
                <x:row spans="1:2"><x:c t="inlineStr"><x:is><x:t><![CDATA[a>b]]></x:t></x:is></x:c><x:c><x:v>1</x:v></x:c></x:row>
                <x:row><x:c><x:v>5</x:v></x:c></x:row></x:sheetData></x:worksheet>""");
        Path odd = folder.resolve("odd");
        try (var zip = new ZipOutputStream(Files.newOutputStream(odd))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue()
                        .getBytes(
                                part.getKey().equals("xl/workbook.xml")
                                        ? StandardCharsets.UTF_16
                                        : StandardCharsets.UTF_8));
            }
        }
        Path copy = copy(odd, true, 0.5);
        assertThat(parts(copy))
                .containsEntry("xl/vbaProject.bin", "\0\1macro")
                .containsEntry("xl/sharedStrings.xml", parts.get("xl/sharedStrings.xml"));
        try (Workbook book = open(copy)) {
            var sheet = book.getSheet("Forces");
            assertThat(sheet.getRow(1).getCell(0).getStringCellValue()).isEqualTo("a>b");
            assertThat(sheet.getRow(1).getCell(3).getStringCellValue()).isEqualTo("Our status");
            assertThat(sheet.getRow(2).getCell(2).getNumericCellValue()).isEqualTo(0.5);
            assertThat(IntStream.range(0, 6).mapToObj(sheet::isColumnHidden))
                    .containsExactly(false, true, false, false, true, true);
        }
    }

    private static Map<String, String> parts(Path file) throws IOException {
        Map<String, String> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                parts.put(
                        entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }
}
