package org.castella.exchange.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepFileTest {
    private static final String HEAD = "ISO-10303-21;\nHEADER;\nFILE_SCHEMA (('IFC4'));\nENDSEC;DATA;\n";
    private static final String TAIL = "ENDSEC;\nEND-ISO-10303-21;\n";

    private static StepFile file(String records) {
        return StepFile.of((HEAD + records + TAIL).getBytes(StandardCharsets.ISO_8859_1));
    }

    private static String text(String typed) {
        return file("#1=A('" + typed + "',2);\n").find(1).orElseThrow().text(0);
    }

    @Test
    void readsTheSyntaxThatExportersWrite() {
        StepFile file = file(
                "#9 = a ( #2 /* it's; a comment */, *, $,\r\n3.0000000E+002, -.5, .T., B(1.), ((1,2),()));#2=C('x;)');\n");
        Entity first = file.find(9).orElseThrow();
        assertThat(file.schema()).isEqualTo("IFC4");
        assertThat(first.type()).isEqualTo("A");
        assertThat(first.ref(0).text(0)).isEqualTo("x;)");
        assertThat(first.ref(0).line()).isEqualTo(6);
        assertThat(List.of(first.has(1), first.has(2), first.has(99))).containsOnly(false);
        assertThat(List.of(first.number(3), first.number(4), first.number(6))).containsExactly(300.0, -0.5, 1.0);
        assertThat(first.symbol(5)).isEqualTo("T");
        assertThat(first.numbers(first.get(7).items().get(0))).containsExactly(1, 2);
        assertThat(file.damage()).isEmpty();
    }

    @Test
    void resolvesEscapes() {
        assertThat(text("it''s a\\\\b")).isEqualTo("it's a\\b");
        assertThat(text("Tr\\S\\dger \\X\\C4")).isEqualTo("Träger Ä");
        assertThat(text("\\PB\\\\S\\h")).isEqualTo("č");
        assertThat(text("\\S\\' 3")).isEqualTo("§ 3");
        assertThat(text("\\X2\\04110430\\X0\\ \\X4\\0001F600\\X0\\")).isEqualTo("Ба \uD83D\uDE00");
    }

    @Test
    void keepsBadlyEncodedText() {
        assertThat(text(new String("Балка".getBytes(Charset.forName("windows-1251")), StandardCharsets.ISO_8859_1)))
                .isEqualTo("Балка");
        assertThat(text(new String("Балка".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1)))
                .isEqualTo("Балка");
        assertThat(text("Träger")).isEqualTo("Träger");
        assertThat(text("\\X2\\041\\X0\\ C:\\temp")).isEqualTo("\\X2\\041\\X0\\ C:\\temp");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#2=B('open,#1);", "#2=B((#1);", "#2=B(#1", "#2 B(#1);", "B(#1);", "#1=B(#1);", "#2=B(1),#1);"})
    void aBadRecordCostsOnlyItself(String bad) {
        StepFile file = file("#1=A(1);\n" + bad + "\n#3=A(3);\n");
        assertThat(file.all("A").map(entity -> entity.number(0))).containsExactly(1.0, 3.0);
        assertThat(file.damage())
                .extracting(DamagedRecord::line, DamagedRecord::mentions)
                .containsExactly(tuple(6, List.of(1L)));
        assertThat(file.find(3).orElseThrow().line()).isEqualTo(7);
    }

    @Test
    void aStrayQuoteInTheHeaderCostsNothing() {
        String text =
                HEAD.replace("FILE_SCHEMA", "FILE_DESCRIPTION (('Ana's model'), '2;1');\nFILE_NAME ('a');\nFILE_SCHEMA")
                        + "#1=A('b');\n" + TAIL;
        StepFile file = StepFile.of(text.getBytes(StandardCharsets.UTF_8));
        assertThat(file.schema()).isEqualTo("IFC4");
        assertThat(file.size()).isEqualTo(1);
    }

    @Test
    void refusesDeepNestingAndShortFiles() {
        Entity deep = file("#1=A(" + "(".repeat(100_000) + ")".repeat(100_000) + ");\n")
                .find(1)
                .orElseThrow();
        assertThatThrownBy(deep::attributes).isInstanceOf(StepException.class).hasMessageContaining("nested");
        assertThatThrownBy(() -> StepFile.of((HEAD + "#1=A(1);").getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("cut short");
    }

    @Test
    void unpacksAnArchiveButNotABomb(@TempDir Path folder) throws IOException {
        byte[] model = (HEAD + TAIL).getBytes(StandardCharsets.UTF_8);
        assertThat(StepSource.read(zip(folder.resolve("a.ifczip"), model), ".ifc"))
                .isEqualTo(model);
        Path bomb = zip(folder.resolve("b.ifczip"), new byte[20 << 20]);
        assertThatThrownBy(() -> StepSource.read(bomb, ".ifc")).hasMessageContaining("would unpack to 20 MB");
    }

    private static Path zip(Path path, byte[] content) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
            out.putNextEntry(new ZipEntry("model.IFC"));
            out.write(content);
        }
        return path;
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Random random = new Random(1);
        String[] parts = {"'", "\\", "\\S\\", "\\X2\\", "S", "\n#1=A(", ");", "ž", "\uD83D\uDE00", "/*", ",", " "};
        for (int run = 0; run < 2000; run++) {
            String text = random.ints(random.nextInt(8), 0, parts.length)
                    .mapToObj(i -> parts[i])
                    .collect(Collectors.joining());
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(80) - 40);
            StepWriter writer = new StepWriter();
            writer.add("A", text, number, null);
            Entity read = StepFile.of(writer.file("IFC4", "", text, "")).find(1).orElseThrow();
            assertThat(read.text(0)).isEqualTo(text);
            assertThat(read.number(1)).isCloseTo(number, withinPercentage(1e-9));
        }
    }

    @Test
    void copiesAllButWhatIsLeftOut() throws IOException {
        StepFile file = file("#1 = A( 1 ); /* kept */\n#2=B(2);\n");
        StepWriter more = new StepWriter(file.highestId() + 1);
        more.add("C", 1e30, 2, true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.copy(file.all("B").toList(), more, out);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo(HEAD + "#1 = A( 1 ); /* kept */\n#3=C(1.E+30,2,.T.);\n" + TAIL);
    }

    @Test
    void fuzzedBytesAreReadOrRefused() {
        byte[] clean = (HEAD
                        + "#1=A('a''b\\X2\\0411\\X0\\',(#2,#3),.T.,B(1.E-3)); /* c */\n#2=C((1.,-2.5),$,*,\"0F\");\n"
                        + TAIL)
                .getBytes(StandardCharsets.UTF_8);
        Random random = new Random(2);
        int read = 0;
        for (int run = 0; run < 20_000; run++) {
            byte[] data = clean.clone();
            for (int k = random.nextInt(4); k >= 0; k--) {
                data[random.nextInt(data.length)] =
                        random.nextBoolean() ? clean[random.nextInt(clean.length)] : (byte) random.nextInt();
            }
            try {
                StepFile file = StepFile.of(data);
                read += file.schema().length()
                        + file.all(type -> true)
                                .mapToInt(entity -> entity.attributes().size())
                                .sum();
            } catch (StepException refusal) {
                assertThat(refusal.reason()).isNotBlank();
            }
        }
        assertThat(read).isPositive();
    }
}
