package org.castella.exchange.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.castella.exchange.table.UnreadableFile.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BookTest {
    @TempDir
    Path folder;

    private Book read(byte[] bytes, FileLimits limits) throws IOException {
        return Book.read(Files.write(folder.resolve("f"), bytes), name -> true, limits);
    }

    private Sheet text(String text, String charset) throws IOException {
        return read(text.getBytes(Charset.forName(charset)), FileLimits.USUAL)
                .sheets()
                .get(0);
    }

    private void assertRefused(byte[] bytes, FileLimits limits, Reason reason, String words) {
        UnreadableFile refusal = catchThrowableOfType(UnreadableFile.class, () -> read(bytes, limits));
        assertThat(refusal).hasMessageContaining(words);
        assertThat(refusal.reason()).isEqualTo(reason);
    }

    private static byte[] xlsx(String rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String[] part : new String[][] {
                {
                    "_rels/.rels",
                    "<Relationships><Relationship Id='a' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>"
                },
                {"xl/workbook.xml", "<workbook><sheets><sheet name='S' id='b'/></sheets></workbook>"},
                {
                    "xl/_rels/workbook.xml.rels",
                    "<Relationships><Relationship Id='b' Type='x/worksheet' Target='/xl/s.xml'/></Relationships>"
                },
                {"xl/s.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}
            }) {
                zip.putNextEntry(new ZipEntry(part[0]));
                zip.write(part[1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,Węzeł",
        "UTF-16,Węzeł",
        "UTF-16LE,Węzeł",
        "UTF-16BE,Węzeł",
        "x-UTF-16LE-BOM,Węzeł",
        "windows-1250,Węzeł",
        "windows-1250,Długość",
        "windows-1251,Стержень",
        "windows-1252,Seção",
        "windows-1252,Combinações",
        "windows-1252,Nœud",
        "windows-1252,Träger"
    })
    void findsTheEncoding(String charset, String word) throws IOException {
        assertThat(text(word + ";X (m);Y (m)\r\n1;2,5;3\r\n", charset).text(0, 0))
                .isEqualTo(word);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a;b;c\r1,5;\"x;\"\"y\";3",
                "a\tb\tc\n1,5\tx;\"y\t3\n",
                "a,b,c\r\n\"1,5\",\"x;\"\"y\",3",
                "a|b|c\n1.5|\"x;\"\"y\"|3",
                "sep=:\n1.5:x;\"y:3"
            })
    void findsTheSeparator(String content) throws IOException {
        Sheet sheet = text(content, "UTF-8");
        assertThat(List.<Object>of(sheet.number(1, 0), sheet.text(1, 1), sheet.number(1, 2), sheet.place(1, 2)))
                .containsExactly(1.5, "x;\"y", 3.0, "f, line 2, column 3");
    }

    @Test
    void otherNumbersSettleAnAmbiguousOne() throws IOException {
        assertThat(text("a;b\n1.234;5,5", "UTF-8").number(1, 0)).isEqualTo(1234);
        assertThat(text("a;b\n1.234;5.5", "UTF-8").number(1, 0)).isEqualTo(1.234);
        assertThat(text("a;b\n1.234;5", "UTF-8").number(1, 0)).isNaN();
        assertThat(text("a;b;c\n1.234;5,5;5.5", "UTF-8").number(1, 0)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsWhatPoiWrites(boolean old) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
            book.createSheet("first");
            var sheet = book.createSheet("Ünits & more");
            book.setSheetHidden(1, true);
            var row = sheet.createRow(2);
            row.createCell(1).setCellValue(" a\u00a0<b> ");
            row.createCell(2).setCellValue(0.1 + 0.2);
            row.createCell(3).setCellFormula("C3*10");
            row.createCell(4).setCellFormula("1/0");
            row.createCell(27).setCellValue(LocalDate.of(2003, 2, 1));
            var style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat("dd/mm/yy"));
            row.getCell(27).setCellStyle(style);
            var units = book.createCellStyle();
            units.setDataFormat(book.createDataFormat().getFormat("[Red]0.0\" mm\""));
            row.getCell(3).setCellStyle(units);
            sheet.createRow(3).createCell(0).setCellValue(1);
            sheet.addMergedRegion(new CellRangeAddress(2, 3, 1, 1));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.write(bytes);
        }
        Sheet sheet = read(bytes.toByteArray(), FileLimits.USUAL).sheets().get(1);
        assertThat(List.of(sheet.text(0, 1), sheet.text(1, 1), sheet.text(0, 2), sheet.text(0, 27)))
                .containsExactly("a <b>", "a <b>", "0.3", "2003-02-01");
        assertThat(sheet.number(0, 3)).isCloseTo(3, within(1e-12));
        assertThat(List.of(sheet.kind(0, 0), sheet.kind(0, 4), sheet.kind(0, 27)))
                .containsExactly(CellKind.EMPTY, CellKind.ERROR, CellKind.DATE);
        assertThat(sheet.place(0, 27)).isEqualTo("f, hidden sheet Ünits & more, cell AB3");
        assertRefused(
                Arrays.copyOf(bytes.toByteArray(), bytes.size() / 2), FileLimits.USUAL, Reason.DAMAGED, "cut short");
    }

    @Test
    void aFormulaWithoutItsResultIsNoZero() throws IOException {
        Sheet sheet = read(
                        xlsx(
                                "<row><c><f>1+1</f><v/></c><c t='inlineStr'><is><r><t>a</t></r><r><t>_x0042_</t></r><rPh><t>no</t></rPh></is></c></row>"),
                        FileLimits.USUAL)
                .sheets()
                .get(0);
        assertThat(sheet.kind(0, 0)).isEqualTo(CellKind.UNCALCULATED);
        assertThat(sheet.text(0, 1)).isEqualTo("aB");
    }

    @Test
    void namesEncryptedAndForeignFiles() throws IOException {
        ByteArrayOutputStream encrypted = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
            container.writeFilesystem(encrypted);
        }
        assertRefused(encrypted.toByteArray(), FileLimits.USUAL, Reason.ENCRYPTED, "password");
        ByteArrayOutputStream other = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(other)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
        }
        assertRefused(other.toByteArray(), FileLimits.USUAL, Reason.WRONG_KIND, "not an .xlsx");
        assertRefused("a,b\n\"1,2\n".getBytes(StandardCharsets.UTF_8), FileLimits.USUAL, Reason.DAMAGED, "line 2");
        assertRefused(
                Arrays.copyOf("a,b\n1,2".getBytes(StandardCharsets.UTF_16), 13),
                FileLimits.USUAL,
                Reason.DAMAGED,
                "cut short");
    }

    @Test
    void refusesPastEachLimit() throws IOException {
        byte[] book = xlsx("<row><c><v>1</v></c><c t='str'><v>text</v></c></row>".repeat(100));
        assertThat(read(book, new FileLimits(9000, 9000, 100, 200, 400))
                        .sheets()
                        .get(0)
                        .rowCount())
                .isEqualTo(100);
        assertRefused(book, new FileLimits(100, 9000, 100, 200, 400), Reason.TOO_LARGE, "100 bytes");
        assertRefused(book, new FileLimits(9000, 3000, 100, 200, 400), Reason.TOO_LARGE, "unpacked");
        assertRefused(book, new FileLimits(9000, 9000, 99, 200, 400), Reason.TOO_LARGE, "rows");
        assertRefused(book, new FileLimits(9000, 9000, 100, 199, 400), Reason.TOO_LARGE, "cells");
        assertRefused(book, new FileLimits(9000, 9000, 100, 200, 399), Reason.TOO_LARGE, "characters");
        assertRefused(xlsx("<a>".repeat(200) + "</a>".repeat(200)), FileLimits.USUAL, Reason.TOO_LARGE, "nesting");
        assertRefused(xlsx("<row><c r='ZZZZ1'><v>1</v></c></row>"), FileLimits.USUAL, Reason.TOO_LARGE, "columns");
    }

    @Test
    void aDamagedWorkbookIsRefusedOrReadUnchanged() throws IOException {
        byte[] sound = xlsx("<row><c><v>12.5</v></c></row>".repeat(20));
        Random random = new Random(2);
        int refused = 0;
        for (int i = 0; i < 200; i++) {
            byte[] bytes = sound.clone();
            bytes[4 + random.nextInt(bytes.length - 4)] ^= (byte) (1 << random.nextInt(8));
            try {
                assertThat(read(bytes, FileLimits.USUAL).sheets())
                        .singleElement()
                        .matches(sheet -> IntStream.range(0, 20).allMatch(row -> sheet.number(row, 0) == 12.5));
            } catch (UnreadableFile e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(50);
    }
}
