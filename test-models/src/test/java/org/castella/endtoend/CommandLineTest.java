package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.mappers.InputFile;
import org.castella.plugin.job.Output;
import org.castella.plugin.job.OutputFolder;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path project() throws IOException {
        return Files.writeString(folder.resolve("beam.yaml"), ProjectFileTest.BEAM);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void checkWritesItsOutputsAndTheSameBytesTwice() throws IOException {
        Cli run = Cli.run("check", project(), "--out", folder.resolve("a"));
        Cli.run("check", project(), "--out", folder.resolve("b"));
        assertThat(run.out()).contains("B1", "PASS");
        assertThat(names(folder.resolve("a"))).containsExactly("report.html", "results.json", "utilisation.xlsx");
        for (String name : List.of("results.json", "utilisation.xlsx")) {
            assertThat(folder.resolve("a").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("b").resolve(name));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "chek",
                "check",
                "check no-such-file.xlsx",
                "check --write pdf x",
                "init --example no-such-example"
            })
    void aWrongCallHasStatusTwo(String line) {
        Cli run = Cli.run((Object[]) (line.isEmpty() ? new String[0] : line.split(" ", -1)));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).isNotEmpty().doesNotContain("\tat ");
    }

    @Test
    void onlyTheChosenMembersAreCheckedAndThatIsSaid() {
        Cli run =
                Cli.run("check", Cli.example("beams"), "--members", "B2", "--json", "--write", "json", "--out", folder);
        assertThat(run.json().get("members")).hasSize(1);
        assertThat(run.json().get("notes").toString()).contains("members-left-out");
        assertThat(Cli.run("check", Cli.example("beams"), "--members", "B2,B3", "--out", folder)
                        .err())
                .contains("no member \"B3\"");
    }

    @Test
    void anOutputThatExcelHoldsStopsEveryOutput() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("utilisation.xlsx"), "open");
        Files.writeString(out.resolve("~$utilisation.xlsx"), "owner");
        Cli run = Cli.run("check", project(), "--out", out);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("utilisation.xlsx", "Excel", "Close it");
        assertThat(names(out)).containsExactly("utilisation.xlsx", "~$utilisation.xlsx");
    }

    @Test
    void aFullDiskLeavesTheOldOutputsWhole() throws IOException {
        Files.writeString(folder.resolve("first"), "old");
        List<Output> outputs = List.of(Output.text("first", "new"), new Output("second", out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        }));
        assertThatThrownBy(() -> OutputFolder.write(folder, outputs, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(names(folder)).containsExactly("first");
        assertThat(folder.resolve("first")).hasContent("old");
    }

    @Test
    void anOutputNeverReplacesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("a.checked.xlsx"), "mine");
        assertThat(OutputFolder.write(
                        folder, List.of(Output.text("a.checked.xlsx", "ours")), List.of(InputFile.of(input))))
                .containsExactly(folder.resolve("a-2.checked.xlsx"));
        assertThat(input).hasContent("mine");
    }

    @Test
    void aStarterChangesNoResultAndIsNeverOverwritten() throws IOException {
        Path export = Outside.shared("files/robot/pt-2027");
        Path out = folder.resolve("start");
        assertThat(Cli.run("init", export, "--out", out).status()).isZero();
        assertThat(Cli.run("init", export, "--xlsx", "--out", out).status()).isZero();
        var expected = Cli.check(folder, export).json().get("members");
        assertThat(Cli.check(folder, out.resolve("project.yaml")).json().get("members"))
                .isEqualTo(expected);
        assertThat(Cli.check(folder, export, out.resolve("openings.xlsx"))
                        .json()
                        .get("members"))
                .isEqualTo(expected);
        assertThat(Cli.run("init", export, "--out", out).err()).contains("exists already");
    }

    @Test
    void aFolderIsReadWithoutItsClutter() throws IOException {
        project();
        Files.writeString(folder.resolve("~$beam.xlsx"), "lock");
        Files.writeString(folder.resolve("notes.md"), "One, two, three");
        Cli.run("check", folder, "--out", folder);
        assertThat(Cli.run("check", folder, "--out", folder).status()).isZero();
    }

    @Test
    void watchChecksAgainWhenAnInputIsSaved() throws Exception {
        Path project = project();
        Path results = folder.resolve("out/results.json");
        Thread watching = new Thread(
                () -> Cli.run("check", project, "--watch", "--write", "json", "--out", folder.resolve("out")));
        watching.start();
        try {
            awaitText(results, "\"pass\"");
            Files.writeString(project, ProjectFileTest.BEAM.replace("uniform: 10", "uniform: 100"));
            awaitText(results, "\"fail\"");
        } finally {
            watching.interrupt();
            watching.join();
        }
    }

    private static void awaitText(Path file, String text) throws Exception {
        for (int i = 0;
                i < 1200 && !(Files.exists(file) && Files.readString(file).contains(text));
                i++) {
            Thread.sleep(50);
        }
        assertThat(file).content(StandardCharsets.UTF_8).contains(text);
    }
}
