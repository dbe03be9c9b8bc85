package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningExamplesTest {
    @TempDir
    Path folder;

    @Test
    void everyShapePassesWithNoWarning() {
        Cli run = Cli.check(folder, Cli.example("openings/shapes.yaml"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.json().findValuesAsString("shape"))
                .contains("circular", "hexagonal", "sinusoidal", "rectangular", "elongated");
        assertThat(run.json().findValuesAsString("severity")).containsOnly("info");
    }

    @Test
    void theStiffenerThatAFailureNamesMakesTheBeamPass() throws IOException {
        Path example = Cli.example("openings/stiffeners.yaml");
        Cli run = Cli.check(folder, example);
        assertThat(run.member("Unstiffened").get("status").asString()).isEqualTo("fail");
        assertThat(run.member("Stiffened").get("status").asString()).isEqualTo("pass");
        Matcher remedy = Pattern.compile(
                        "flats (\\d+) × (\\d+) mm on both sides.* (\\d+) mm past.* welds of (\\d+) mm.*")
                .matcher(run.worst("Unstiffened", "opening.vierendeel")
                        .get("remedy")
                        .asString());
        assertThat(remedy.find()).isTrue();
        String stiffener = "stiffener: {width: " + remedy.group(1) + ", thickness: " + remedy.group(2)
                + ", sides: 2, anchorage: " + remedy.group(3) + ", weld: " + remedy.group(4) + "}";
        Cli mended = Cli.checkProject(
                folder, Files.readString(example).replace("at: 2500}", "at: 2500, " + stiffener + "}"));
        assertThat(mended.status()).as(mended.err()).isZero();
    }

    @Test
    void pinholesLeaveTheWholeCheckAtTheSolidBeams() throws IOException {
        Cli run = Cli.checkProject(folder, """
            format: 1
            members:
              - {name: Solid, span: 8 m, section: IPE 500, steel: S355, restraints: &held {top: continuous}, loads: &load [{case: G, uniform: 90}]}
              - {name: Drilled, span: 8 m, section: IPE 500, steel: S355, restraints: *held, loads: *load,
                 openings: [{shape: circular, height: 5, at: [300, 4000]}]}
            combinations: [{name: ULS, type: ULS, factors: {G: 1}}]
            """);
        assertThat(run.member("Drilled").get("loadFactor").asDouble())
                .isCloseTo(run.member("Solid").get("loadFactor").asDouble(), withinPercentage(1));
    }
}
