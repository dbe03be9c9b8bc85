package org.castella.exchange.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlOptions;
import org.castella.exchange.xlsx.content.Additions;
import org.castella.exchange.xlsx.content.BarChart;
import org.castella.exchange.xlsx.content.SheetCell;
import org.castella.exchange.xlsx.content.SheetColumn;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.exchange.xlsx.content.Tone;
import org.junit.jupiter.api.Test;

/** What is written is read back by Apache POI, which shares no code with the writer. */
class XlsxTest {
    private static XSSFWorkbook written(TableSheet... sheets) throws IOException {
        var bytes = new ByteArrayOutputStream();
        Xlsx.write(List.of(sheets), bytes);
        return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
    }

    @Test
    void textStaysText() throws IOException {
        List<String> texts = List.of(
                "=1+1",
                "<img src=x onerror=alert(1)>",
                "O'Neil \\X2\\ Ж",
                " 007 ",
                "a\u0001b",
                "_x0041_",
                "\"&amp;\"",
                "two\nlines",
                "𝛼");
        try (var book = written(TableSheet.of(
                "O'Neil & co",
                List.of(SheetColumn.text("Name")),
                texts.stream().map(text -> List.of(SheetCell.of(text))).toList()))) {
            var sheet = book.getSheet("O'Neil & co");
            for (int i = 0; i < texts.size(); i++) {
                assertThat(sheet.getRow(i + 1).getCell(0).getCellType()).isEqualTo(CellType.STRING);
                assertThat(sheet.getRow(i + 1).getCell(0).getStringCellValue()).isEqualTo(texts.get(i));
            }
        }
    }

    @Test
    void numbersOfEverySizeComeBack() throws IOException {
        Random random = new Random(1);
        double[] values = DoubleStream.concat(
                        DoubleStream.of(0, -1e-9, 1, -1, 0.05, 9.9999999, 1e20),
                        DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 8))
                                .limit(500))
                .toArray();
        var rows = Arrays.stream(values)
                .mapToObj(value -> List.of(SheetCell.of(value), SheetCell.of(value)))
                .toList();
        try (var book = written(
                TableSheet.of("N", List.of(SheetColumn.number("Fixed", 2), SheetColumn.number("Full")), rows))) {
            for (int i = 0; i < values.length; i++) {
                var row = book.getSheetAt(0).getRow(i + 1);
                assertThat(row.getCell(0).getNumericCellValue())
                        .isCloseTo(values[i], within(0.6e-6 + 1e-15 * Math.abs(values[i])));
                assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(values[i]);
            }
        }
    }

    @Test
    void aTableIsReadyToUseAndToPrint() throws IOException {
        var columns = List.of(
                SheetColumn.text("Member"),
                SheetColumn.ratio("Utilisation"),
                SheetColumn.choice("Shape", List.of("circular", "hexagonal")));
        var rows = List.of(
                List.of(SheetCell.of("A member with a long name"), SheetCell.of(0.5)),
                List.of(SheetCell.of("B"), SheetCell.of(Double.NaN)));
        try (var book = written(
                TableSheet.of("Table", columns, rows).headed("Title", "Line").withFooter("R&D"),
                TableSheet.of("Chart", columns.subList(0, 2), rows)
                        .withChart(new BarChart("Bars", List.of(Tone.GOOD), 1.1)))) {
            var sheet = book.getSheet("Table");
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
            assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A3:C5");
            assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("3:3");
            assertThat(sheet.getColumnWidth(0) / 256).isGreaterThan(25);
            assertThat(sheet.getSheetConditionalFormatting()
                            .getConditionalFormattingAt(0)
                            .getRule(1)
                            .getColorScaleFormatting())
                    .isNotNull();
            assertThat(sheet.getDataValidations()
                            .get(0)
                            .getValidationConstraint()
                            .getExplicitListValues())
                    .containsExactly("circular", "hexagonal");
            assertThat(sheet.getRow(4).getCell(1).getCellType()).isEqualTo(CellType.BLANK);
            var chart = book.getSheet("Chart")
                    .getDrawingPatriarch()
                    .getCharts()
                    .get(0)
                    .getCTChartSpace();
            assertThat(chart.xmlText()).contains("'Chart'!$B$2:$B$3");
            assertThat(List.of(sheet.getCTWorksheet(), book.getSheet("Chart").getCTWorksheet(), book.getCTWorkbook()))
                    .allSatisfy(part -> {
                        List<XmlError> errors = new ArrayList<>();
                        part.validate(new XmlOptions().setErrorListener(errors));
                        assertThat(errors).as("against the schema of ECMA-376").isEmpty();
                    });
        }
    }

    @Test
    void aLongSheetKeepsItsColumnsWithoutAddresses() throws IOException {
        var columns = List.of(SheetColumn.text("Name"), SheetColumn.text("Gap"), SheetColumn.number("n"));
        try (var book = written(TableSheet.streamed(
                "Long",
                columns,
                () -> IntStream.range(0, 5001)
                        .mapToObj(i -> List.of(SheetCell.of("a"), SheetCell.BLANK, SheetCell.of(i)))))) {
            assertThat(book.getSheetAt(0).getRow(5001).getCell(2).getNumericCellValue())
                    .isEqualTo(5000);
        }
    }

    @Test
    void rowsBeyondASheetsLimitGoOnAnother() {
        TableSheet sheet = TableSheet.streamed(
                "Bars",
                List.of(SheetColumn.number("n")),
                () -> IntStream.range(0, 20).mapToObj(i -> List.of(SheetCell.of(i))));
        List<SheetLayout> pages =
                SheetLayout.of(new Additions("", "", List.of(sheet), List.of()), List.of(), List.of(), 10);
        assertThat(pages)
                .extracting(page -> page.sheet().name(), SheetLayout::count)
                .containsExactly(tuple("Bars", 9), tuple("Bars 2", 9), tuple("Bars 3", 2));
        assertThat(pages.stream().flatMap(page -> page.sheet().rows().get()))
                .containsExactlyElementsOf(sheet.rows().get().toList());
    }
}
