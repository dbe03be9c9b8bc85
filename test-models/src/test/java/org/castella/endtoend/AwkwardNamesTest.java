package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.castella.generator.RobotFloor;
import org.castella.testing.Cli;
import org.castella.testing.Workbooks;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A member's name stays that text in every file. BrowserTest looks at the page and the report in Chromium. */
class AwkwardNamesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> names() {
        // As ISO 10303-21 spells a string: apostrophes and backslashes doubled, other scripts in hexadecimal.
        return Stream.of(
                Arguments.of("<img src=x onerror=alert(1)>", "<img src=x onerror=alert(1)>"),
                Arguments.of("=1+1", "=1+1"),
                Arguments.of("O'Neil \\X2\\ Ж", "O''Neil \\\\X2\\\\ \\X2\\0416\\X0\\"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void staysText(String name, String inIfc) throws IOException {
        Path book = RobotFloor.workbook(1, 2, 3).write(folder.resolve("floor.xlsx"));
        String quoted = "'" + name.replace("'", "''") + "'";
        Path project = Files.writeString(
                folder.resolve("floor.yaml"),
                "title: {project: " + quoted + "}\n" + RobotFloor.project(1, 3).replace("B1", quoted));
        Path out = folder.resolve("out");
        assertThat(Cli.run("check", book, project, "--json", "--out", out)
                        .member(name)
                        .get("status")
                        .asString())
                .isEqualTo("pass");
        assertThat(Workbooks.table(out.resolve("utilisation.xlsx"), "Summary", "Member")
                        .get(0))
                .containsEntry("Member", name);
        assertThat(Workbooks.table(out.resolve("floor.checked.xlsx"), "Bars", "Bar")
                        .get(0))
                .containsEntry("Castella member", name);
        assertThat(Files.readString(out.resolve("report.html")))
                .contains("<h2>" + name.replace("<", "&lt;").replace(">", "&gt;") + "</h2>")
                .doesNotContain("<img");
        assertThat(Cli.run("submodel", book, project, "--format", "ifc", "--out", out)
                        .status())
                .isZero();
        assertThat(Files.readString(out.resolve("floor.vierendeel.ifc"))).contains("'" + inIfc);
    }
}
