package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteelExamplesTest {
    @Test
    void theSettingSaysWhichStabilityMethodDecides(@TempDir Path folder) throws IOException {
        String project = Files.readString(Cli.example("beam-column/beam-column.yaml"));
        Cli usual = Cli.checkProject(folder, project);
        assertThat(usual.status()).isZero();
        assertThat(usual.worst("HEA140", "member.general")
                        .get("values")
                        .get("alphaCrOp")
                        .asDouble())
                .isCloseTo(1.971, within(0.005));
        assertThat(usual.noteCodes("HEA140")).contains("other-method-fails", "held-at-ends-only");
        Cli general =
                Cli.checkProject(folder, project.replace("stabilityMethod: interaction", "stabilityMethod: general"));
        assertThat(general.status()).isOne();
        assertThat(general.member("HEA140").get("governing").asString()).isEqualTo("member.general");
    }

    @Test
    void theStrengthMethodsAreShownAndNeverGovern(@TempDir Path folder) {
        Cli run = Cli.check(folder, Cli.example("stub-columns/stub-columns.yaml"));
        assertThat(run.worst("ICO1x200", "compare.dsm").get("resistance").asDouble())
                .isCloseTo(1327.7 / 1.02, withinPercentage(1));
        assertThat(run.checks("ICO1x200", "compare.csm")).hasSize(2);
        assertThat(run.member("ICO1x200").get("governing").asString()).doesNotStartWith("compare.");
    }

    @Test
    void aBeamUnlikeThoseTestedGetsANoteAndNoNumber(@TempDir Path folder) {
        Cli run = Cli.check(folder, Cli.example("slender-webs/slender-webs.yaml"));
        assertThat(run.worst("C2", "compare.distortion").get("resistance").asDouble())
                .isCloseTo(34.4, withinPercentage(1.5));
        assertThat(run.checks("girder", "compare.distortion")).isEmpty();
        assertThat(run.checks("girder", "compare.patch-mechanism")).isEmpty();
        assertThat(run.noteCodes("girder")).contains("outside-tested-range");
    }
}
