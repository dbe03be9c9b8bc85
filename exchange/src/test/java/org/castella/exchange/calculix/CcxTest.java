package org.castella.exchange.calculix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The handling of the process, with shell scripts in the solver's place. */
@DisabledOnOs(OS.WINDOWS)
class CcxTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);
    private static final String BLOCK =
            "  100CL  101 2.500000000           1\n -4  DISP        4    1\n -1         7 1.00000E+00-2.00000E-01 3.00000E+00\n -3\n";

    @TempDir
    Path folder;

    @Test
    void stoppingEndsTheSolverWithItsChildrenAndClosingRemovesItsFolder() throws Exception {
        Path seen = folder.resolve("seen");
        try (Ccx ccx = new Ccx(
                script("sleep 600 &\necho \"$! $PWD\" > '" + seen + "'\nprintf '" + BLOCK + "' > job.frd\nwait"), 1)) {
            assertThat(ccx.run("job", new Deck(), AMPLE, block -> false).end()).isEqualTo(Ccx.End.STOPPED);
        }
        List<String> words = List.of(Files.readString(seen).strip().split(" ", 2));
        assertThat(Path.of(words.get(1))).doesNotExist();
        // A killed process that nobody has reaped yet has no command.
        Optional<ProcessHandle> child = ProcessHandle.of(Long.parseLong(words.get(0)));
        for (int i = 0;
                i < 100 && child.flatMap(handle -> handle.info().command()).isPresent();
                i++) {
            Thread.sleep(50);
        }
        assertThat(child.flatMap(handle -> handle.info().command())).isEmpty();
    }

    @Test
    void tellsTheWaysThatAJobEnds() throws Exception {
        assertThat(run("exec sleep 600", Duration.ZERO).end()).isEqualTo(Ccx.End.TIMED_OUT);
        assertThat(run("echo ' Job finished'", AMPLE).end()).isEqualTo(Ccx.End.FINISHED);
        assertThat(run("echo ' *ERROR: too many cutbacks'; exit 201", AMPLE).end())
                .isEqualTo(Ccx.End.DIVERGED);
        assertThat(run("echo ' *ERROR in e_c3d: nonpositive jacobian'", AMPLE))
                .isEqualTo(new Ccx.JobResult(Ccx.End.FAILED, "*ERROR in e_c3d: nonpositive jacobian"));
        assertThat(run("exit 0", AMPLE).end())
                .as("a program that is not CalculiX")
                .isEqualTo(Ccx.End.FAILED);
    }

    @Test
    void aResultIsReadOnceAndOnlyWhenItIsWhole() throws Exception {
        Path file = folder.resolve("job.frd");
        for (String text : List.of(
                BLOCK,
                BLOCK.replace("\n", "\r\n"),
                BLOCK.replace("E+00", "E+000").replace("E-01 ", "E-001"))) {
            ResultFile results = new ResultFile(file);
            for (int cut = 0; cut < text.indexOf(" -3") + 3; cut++) {
                Files.writeString(file, text.substring(0, cut));
                assertThat(results.newBlocks()).isEmpty();
            }
            Files.writeString(file, text);
            assertThat(results.newBlocks())
                    .containsExactly(new ResultBlock("DISP", 2.5, Map.of(7, List.of(1.0, -0.2, 3.0))));
            assertThat(results.newBlocks()).isEmpty();
        }
    }

    @Test
    void aDeckKeepsTextInItsCommentAndNumbersWithinTwentyCharacters() {
        assertThat(new Deck()
                        .comment("B1\n*INCLUDE, INPUT=x")
                        .line(3, -1.2345678901234567e-105, 2.0)
                        .text())
                .isEqualTo("** B1?*INCLUDE, INPUT=x\n3,-1.23456789012E-105,2.0\n");
    }

    private Ccx.JobResult run(String commands, Duration limit) throws Exception {
        try (Ccx ccx = new Ccx(script(commands), 1)) {
            return ccx.run("job", new Deck(), limit, block -> true);
        }
    }

    private Path script(String commands) throws IOException {
        Path script = Files.writeString(Files.createTempFile(folder, "ccx", ""), "#!/bin/sh\n" + commands + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script;
    }
}
