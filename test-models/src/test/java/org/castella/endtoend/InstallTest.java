package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.castella.mappers.Product;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Castella as its users get it: the zip, a clone, and the Maven artifacts. */
@Tag("slow")
class InstallTest {
    private static final long MOST_MINUTES = 8;

    @TempDir
    Path folder;

    private String run(Path directory, Object... command) throws Exception {
        Path log = Files.createTempFile(folder, "run", ".log");
        Process process = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
        process.destroyForcibly();
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        assertThat(ended && process.exitValue() == 0).as(output).isTrue();
        return output;
    }

    private static Path zip() {
        Path zip = Outside.root().resolve("plugin/target/castella-" + Product.VERSION + ".zip");
        if (!Files.exists(zip)) {
            Outside.missing("the zip, which mvn package makes");
        }
        return zip;
    }

    @Test
    void theZipRunsTheMainJobOutsideTheCheckout() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs"));
        run(place, Outside.program("unzip"), "-q", zip());
        Path home = place.resolve("castella-" + Product.VERSION);
        assertThat(run(folder, home.resolve("bin/castella"), "--version"))
                .isEqualTo("Castella " + Product.VERSION + "\n");
        // The shell spells the accents, so that the test does not depend on this process's locale.
        assertThat(run(
                        folder,
                        "sh",
                        "-c",
                        "d=$(printf 'Tr\\303\\244ger \\305\\276'); export LC_ALL=C; \"$0\" init --example hall --out \"$d\" && \"$0\" check \"$d\" && rm -r \"$d\"",
                        home.resolve("bin/castella")))
                .contains("PASS");
        assertThat(folder.resolve("castella-out/report.html")).isNotEmptyFile();
        assertThat(Stream.of(
                        "bin/castella.cmd",
                        "castella-completion.bash",
                        "schemas/project.schema.json",
                        "schemas/results.schema.json",
                        "examples/hall/hall.yaml",
                        "docs/start.md",
                        "lib/castella.jsa"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
    }

    @Test
    void theBundleRunsOnItsOwnRuntime() throws Exception {
        zip();
        Path bundle = folder.resolve("bundle");
        run(folder, Outside.root().resolve("plugin/src/dist/bundle-runtime"), bundle);
        assertThat(run(
                        folder,
                        "env",
                        "JAVA_HOME=/no-java",
                        bundle.resolve("bin/castella"),
                        "check",
                        bundle.resolve("examples/robot-floor")))
                .contains("PASS");
    }

    /** A clone holds what is committed. Its artifacts go into the local Maven repository, as the README says. */
    @Test
    void aCloneBuildsItselfAndAnotherProjectBuildsOnIt() throws Exception {
        if (!Files.exists(Outside.root().resolve(".git"))) {
            Outside.missing("a git checkout");
        }
        Path clone = folder.resolve("a clone");
        run(folder, Outside.program("git"), "clone", "-q", Outside.root().toUri(), clone);
        assertThat(run(clone, "./castella", "check", "test-models/examples/hall"))
                .contains("Building", "PASS");
        assertThat(run(folder, clone.resolve("castella"), "--version")).doesNotContain("Building");
        assertThat(run(clone, Outside.program("git"), "status", "--porcelain")).isEmpty();

        run(
                clone,
                Outside.program("mvn"),
                "-q",
                "-B",
                "-Dmaven.test.skip",
                "-DskipZip",
                "-pl",
                "plugin",
                "-am",
                "install");
        Path project = clone.resolve("test-models/embedding");
        assertThat(run(
                        project,
                        Outside.program("mvn"),
                        "-q",
                        "-B",
                        "compile",
                        "exec:java",
                        "-Dexec.args=joists.txt target/out"))
                .contains("J1: PASS", "J2: PASS");
        assertThat(project.resolve("target/out/results.json"))
                .content(StandardCharsets.UTF_8)
                .contains("office.stress");
    }

    @Test
    void theReadmesSnippetIsThatProjectsCode() throws IOException {
        String snippet =
                Files.readString(Outside.root().resolve("README.md")).replaceFirst("(?s).*```java\n(.*?)```.*", "$1");
        assertThat(Files.readString(
                        Outside.root().resolve("test-models/src/main/java/org/castella/example/CheckModel.java")))
                .containsIgnoringWhitespaces(snippet);
    }
}
