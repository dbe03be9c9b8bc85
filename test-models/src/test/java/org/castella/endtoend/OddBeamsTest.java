package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Free-standing beams at the edges of what is usual. */
class OddBeamsTest {
    @TempDir
    Path folder;

    private static String beam(String name, String rest) {
        return "  - {name: " + name + ", span: 6 m, section: IPE 400, steel: S355, " + rest + "}\n";
    }

    @Test
    void loadsThatReachNoCheckAreNamed() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                "combinations: [{name: U, type: ULS, factors: {G: 1, Q: 1, S: 0}}, {name: F, type: SLS, factors: {G: 1}}]\nmembers:\n"
                        + beam("unfactored", "loads: [{case: G, uniform: 1}, {case: S, uniform: 500}]")
                        + beam("stiff", "deflectionLimit: 360, loads: [{case: G, uniform: 1}, {case: Q, uniform: 9}]")
                        + beam("bearing", "loads: [{case: G, uniform: 1}, {case: G, point: 3000, at: 0}]"));
        assertThat(run.member("unfactored").get("status").asString()).isEqualTo("incomplete");
        assertThat(run.noteCodes("stiff")).contains("case-not-in-deflection");
        assertThat(run.noteCodes("bearing")).contains("load-on-support");
    }

    @Test
    void aVanishingOpeningLeavesLateralBucklingAsItWas() throws IOException {
        String load = "loads: [{case: G, uniform: 20}]";
        Cli run = Cli.checkProject(
                folder,
                "members:\n" + beam("solid", load)
                        + beam("drilled", load + ", openings: [{shape: circular, height: 10, at: 3000}]")
                        + beam("pierced", load + ", openings: [{shape: circular, height: 200, at: 3000}]"));
        double solid = run.worst("solid", "member.lateral").get("utilisation").asDouble();
        assertThat(run.worst("drilled", "member.lateral").get("utilisation").asDouble())
                .isBetween(solid, 1.01 * solid);
        assertThat(run.worst("pierced", "member.lateral").get("utilisation").asDouble())
                .isGreaterThan(1.3 * solid);
    }

    /** It has no flat, and is shorter than the 0.55 h_o that Table 6.1 takes off. */
    @Test
    void aTallDiamondIsChecked() throws IOException {
        Cli run = Cli.checkProject(
                folder,
                "settings: {model: literal}\nmembers:\n"
                        + beam(
                                "diamond",
                                "loads: [{case: G, uniform: 1}], openings: [{shape: hexagonal, height: 250, length: 100, flat: 0, at: 1500}]"));
        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.worst("diamond", "opening.vierendeel").get("demand").asDouble())
                .isPositive();
    }
}
