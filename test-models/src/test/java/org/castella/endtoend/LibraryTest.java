package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.api.Calculation;
import org.castella.api.Castella;
import org.castella.api.CastellaException;
import org.castella.api.CheckResult;
import org.castella.api.Message;
import org.castella.api.Verdict;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.tasks.load.Pipeline;
import org.castella.example.JoistListImporter;
import org.castella.example.StressLimit;
import org.castella.plugin.job.Job;
import org.castella.plugin.job.Sources;
import org.castella.plugin.job.Toolkit;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
    @TempDir
    Path folder;

    @Test
    void givesWhatTheCommandLineGives() {
        Calculation calculation = Castella.check(Cli.example("beams"));
        assertThat(calculation.verdict()).isEqualTo(Verdict.PASS);
        assertThat(calculation.json())
                .isEqualTo(Cli.check(folder, Cli.example("beams")).out());
        CheckResult governing =
                calculation.member("B1").orElseThrow().governing().orElseThrow();
        assertThat(governing.demand() / governing.resistance()).isCloseTo(governing.utilisation(), within(1e-12));
        assertThat(calculation.writeTo(folder)).hasSize(3).allMatch(Files::exists);
    }

    @Test
    void wrongInputIsOneExceptionWithEveryError() {
        CastellaException refused = catchThrowableOfType(
                CastellaException.class, () -> Castella.check(folder.resolve("a"), folder.resolve("b")));
        assertThat(refused.errors()).extracting(Message::code).containsExactly("file-not-found", "file-not-found");
    }

    /** 20 kN/m over 3 m is 22.5 kNm; IPE 300 has W_el = 557 cm³. */
    @Test
    void anotherProgramAddsAFormatAndACheck() {
        Toolkit toolkit = Toolkit.of(List.of(new JoistListImporter()), List.of(new StressLimit()));
        Sources sources =
                Sources.read(toolkit, List.of(Outside.root().resolve("test-models/embedding/joists.txt")), null);
        Check stress = Job.of(sources, Pipeline.Analysis.IF_NEEDED, List.of())
                .check()
                .member("J1")
                .orElseThrow()
                .worst(CheckId.of("office.stress", "Bending stress"))
                .orElseThrow();
        assertThat(stress.demand()).isCloseTo(22.5e6 / 557e3, withinPercentage(0.1));
        assertThat(stress.x()).isCloseTo(1500, within(1.0));
        assertThat(stress.loadFactor()).isCloseTo(300 / stress.demand(), within(1e-5));
    }
}
