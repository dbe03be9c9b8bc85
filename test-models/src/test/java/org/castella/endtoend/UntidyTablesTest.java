package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.model.forces.InternalForces;
import org.castella.plugin.cli.Main;
import org.castella.testing.Cli;
import org.castella.testing.Imported;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A table as people save it gives the clean table's forces, or a message that names the cause. */
@Tag("slow")
class UntidyTablesTest {
    private static final String HEADER = "Bar/Point/Case;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n";
    private static final String START = " 1/ 2/ 3;1250,50;0,0;40,00;0,0;0,0;0,0\n";
    private static final String END = " 1/ 5/ 3;1250,50;0,0;-40,00;0,0;0,0;0,0\n";
    private static final String FORCES = HEADER + START + END;
    private static final String BARS = "Bar;Node 1;Node 2;Section;Material;Length (m)\n1;2;5;IPE 400;S355;8,00\n";

    @TempDir
    Path folder;

    static Stream<String> sameForces() {
        return Stream.of(
                FORCES.replace("\n", "\r"),
                FORCES.replace(";", "\t").replace("/ ", "/\t"),
                FORCES.replace(",", ".").replace(";", ","),
                FORCES.replace(";", "|"),
                FORCES.replace("1250,", "1.250,"),
                FORCES.replace("1250,", "1\u00a0250,").replace("-", "\u2212"),
                FORCES.toUpperCase(Locale.ROOT),
                FORCES.replace("/ ", "/"),
                "Hall, stage 2; rev. A\n\n" + HEADER + START + "\n;;;\nPage 2\n" + HEADER + END
                        + "Total;2501;0;0;0;0;0\n",
                FORCES + FORCES,
                HEADER + START + "\nRoof;see drawing;checked\n" + END,
                FORCES.replaceAll("(?m)^", ";;"),
                "Bar/Point/Case;Forces;;;Moments;;\n;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)\n" + START
                        + END,
                "Bar/Point/Case;FX;FY;FZ;MX;MY;MZ\n;(kN);(kN);(kN);(kNm);(kNm);(kNm)\n" + START + END,
                FORCES + "\nNode/Case;FX (kN);FY (kN);FZ (kN)\n 2/ 3;9;9;9\n",
                FORCES + "\nDisplacements\nBar/Point/Case;UX (cm);UY (cm);UZ (cm)\n 1/ 2/ 3;9;9;9\n",
                FORCES.replace(" 1/ 2/ 3", "01.02.2003").replace(" 1/ 5/ 3", "01.05.2003"),
                FORCES.replace(" 1/ 2/ 3", "2003-01-02").replace(" 1/ 5/ 3", "2003-01-05"),
                "MY (kNm);Mine;;FZ (kN);FX (kN);Bar/Point/Case\n0;a;;40;1250,5;1/ 2/ 3\n0;b;;-40;1250,5;1/ 5/ 3\n");
    }

    private static void assertClean(Imported read) {
        assertThat(read.member("1").loadings()).hasSize(1);
        assertThat(read.at("1", "3", 4000)).isEqualTo(InternalForces.inPlane(-1_250_500, 0, 80e6));
    }

    @ParameterizedTest
    @MethodSource("sameForces")
    void givesTheCleanForces(String table) throws IOException {
        assertClean(Imported.ofTexts(folder, BARS, table));
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                Arguments.of(FORCES.replace(";", ","), "line 2: The line has 13 values"),
                Arguments.of(START + END, "no header"),
                Arguments.of(FORCES.replace("FZ (kN)", "FZ (kX)"), "unknown unit \"kX\""),
                Arguments.of(FORCES.replace("FZ (kN)", "FZ"), "gives no unit"),
                Arguments.of(FORCES.replace("FY (kN)", "FZ (daN)"), "Two columns"),
                Arguments.of(FORCES.replace("-40,00", "#REF!"), "line 3, column 4"),
                Arguments.of(HEADER + START + END.substring(0, 20), "is empty"),
                Arguments.of(FORCES + END.replace("40", "45"), "already has other forces"),
                Arguments.of(FORCES.replace("/ 5/", "/ 6/"), "from node 2 to 5"),
                Arguments.of(FORCES.replace(" 1/ 2/ 3", "2003-07-09"), "turned into dates"),
                Arguments.of(FORCES.replace(" 1/ 2/ 3", "37653"), "is not a key"),
                Arguments.of(
                        FORCES.replace("1250,50", "1.250").replaceAll(",0+", ""), "decimal mark or a thousands mark"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void namesTheCause(String table, String words) {
        assertThatThrownBy(() -> Imported.ofTexts(folder, BARS, table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words)
                .hasMessageContaining("t1.csv");
    }

    @Test
    void aTableCutBetweenRowsCannotPass() throws IOException {
        assertThat(Imported.ofTexts(folder, BARS, HEADER + START).codes("1")).contains("forces-incomplete");
    }

    @Test
    void tablesSideBySideOnAHiddenSheetWithDatedKeysInATurkishLocale() throws IOException {
        Path own = Files.createDirectory(folder.resolve("çelik işi (1)"));
        Files.write(own.resolve("~$book.xlsx"), new byte[] {5, 'O', 0, 0});
        Files.writeString(
                own.resolve("notes.txt"),
                "Dear colleague, here are the forces that you asked for last week, with the bars.\n");
        try (OutputStream out = Files.newOutputStream(own.resolve("book.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Hall");
            Worksheet sheet = book.newWorksheet("All");
            sheet.setVisibilityState(VisibilityState.HIDDEN);
            put(sheet, 1, 0, FORCES.toUpperCase(Locale.ROOT));
            put(sheet, 2, 8, BARS.toUpperCase(Locale.ROOT));
            sheet.value(2, 0, LocalDate.of(2003, 2, 1));
            sheet.style(2, 0).format("dd/mm/yyyy").set();
        }
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            Imported read = Imported.of(own);
            assertClean(read);
            assertThat(read.codes()).contains("hidden-sheet", "key-was-date");
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void put(Worksheet sheet, int top, int left, String table) {
        List<String> lines = table.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(";", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(top + row, left + column, cells[column]);
            }
        }
    }

    @Test
    void filesPastTheLimitsAreRefusedInASmallHeap() throws Exception {
        Path own = Files.createDirectory(folder.resolve("large"));
        try (RandomAccessFile sparse = new RandomAccessFile(
                Files.writeString(own.resolve("long.csv"), FORCES.repeat(100)).toFile(), "rw")) {
            sparse.setLength(200_000_001);
        }
        Files.writeString(
                own.resolve("list.csv"), "Section name;Bar list;AX (cm2);IY (cm4)\nIPE 400;1to999999999;70;54000\n");
        Files.writeString(own.resolve("list.str"), "ROBOT97\nNODes\n1 0 0\nSUPports\n1to999999999\nEND\n");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(own.resolve("cell.xlsx")));
                ZipFile sound =
                        new ZipFile(Cli.example("robot-floor/floor.xlsx").toFile())) {
            zip.setLevel(1);
            for (ZipEntry entry : Collections.list(sound.entries())) {
                zip.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().endsWith("sharedStrings.xml")) {
                    zip.write("<sst><si><t>".getBytes(StandardCharsets.UTF_8));
                    byte[] megabyte = "a".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
                    for (int i = 0; i < 64; i++) {
                        zip.write(megabyte);
                    }
                } else {
                    sound.getInputStream(entry).transferTo(zip);
                }
            }
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx48m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "inspect",
                        own.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(2);
        assertThat(said)
                .contains(
                        "long.csv: The file has more than 200,000,000 bytes",
                        "list.csv, line 2",
                        "list.str, line 5",
                        "cell.xlsx: The file has more than 32,767 characters");
    }
}
