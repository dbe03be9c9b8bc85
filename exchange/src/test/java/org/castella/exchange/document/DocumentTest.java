package org.castella.exchange.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentTest {
    @Test
    void anyNameSurvivesWritingAndReading() throws DocumentException {
        Random random = new Random(5);
        String letters = "aZ0 -:#,[]{}&*!|>'\"%@`\\\n\t~Жß.=<\u0085\u2028";
        for (int trial = 0; trial < 2000; trial++) {
            String name = trial == 0
                    ? "null"
                    : random.ints(1 + random.nextInt(5), 0, letters.length())
                            .mapToObj(i -> letters.substring(i, i + 1))
                            .collect(Collectors.joining());
            DocumentNode value = new DocumentNode.Text("", name);
            DocumentNode written = new DocumentNode.Fields(
                    "", Map.of("name", value, "bars", new DocumentNode.Items("", List.of(value))));
            for (String text : List.of(DocumentWriter.yaml(written), DocumentWriter.json(written))) {
                Map<String, DocumentNode> read = ((DocumentNode.Fields) DocumentParser.parse("file", text)).fields();
                DocumentNode.Items bars = (DocumentNode.Items) Objects.requireNonNull(read.get("bars"));
                assertThat(List.of(
                                Objects.requireNonNull(read.get("name")),
                                bars.items().get(0)))
                        .as(text)
                        .allMatch(node -> ((DocumentNode.Text) node).text().equals(name));
            }
        }
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        assertThatThrownBy(() -> DocumentParser.parse("file", "[".repeat(100_000)))
                .isInstanceOf(DocumentException.class);
        String laughs = "a0: &a0 [x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 20)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "x]\n")
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> DocumentParser.parse("file", laughs))
                .isInstanceOf(DocumentException.class)
                .hasMessageContaining("more than");
    }
}
