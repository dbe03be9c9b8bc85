package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.castella.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With Q on one span, the closed forms give 27.1 mm from bending and about 1 mm from shear. The limit is 22.2 mm. */
class PatternedLoadsTest {
    private static final String PROJECT = """
            format: 1
            members:
              - {name: S1, deflectionLimit: 360, restraints: {top: continuous, bottom: {spacing: 2000}}}
              - {name: S2, deflectionLimit: 360, restraints: {top: continuous, bottom: {spacing: 2000}}}
            frame:
              plane: XZ
              nodes: {A: [0,0,0], B: [8000,0,0], C: [16000,0,0]}
              bars:
                - {name: S1, from: A, to: B, section: IPE 360, steel: S355}
                - {name: S2, from: B, to: C, section: IPE 360, steel: S355}
              supports: {A: pinned, B: roller, C: roller}
              loads:
                - {case: G, bar: [S1,S2], uniform: 8}
                - {case: Q, bar: [S1,S2], uniform: 20}
            """;
    private static final String TEXT_FILE = """
            ROBOT97
            FRAme PLAne
            UNIts
            LENgth=m Force=kN
            NODes
            1 0 0
            2 8 0
            3 16 0
            ELEments
            1 1 2
            2 2 3
            PROperties
            "S 355"
            1 2 IPE 360
            SUPports
            1 RY
            2 3 UX RY
            CASe # 1 DL1
            ELEments
            1 2 PZ=-8
            CASe # 2 LL1
            ELEments
            1 2 PZ=-20
            END
            """;

    @Test
    void oneLoadedSpanDeflectsMoreThanTwo(@TempDir Path folder) throws IOException {
        Cli run = Cli.checkProject(folder, PROJECT);
        assertThat(run.worst("S1", "member.deflection").get("utilisation").asDouble())
                .isCloseTo(1.27, within(0.01));
        assertThat(run.out()).contains("Q/p1 loads S1; Q/p2 loads S2");
        Cli off = Cli.checkProject(folder, PROJECT + "settings: {patternImposed: false}\n");
        assertThat(off.out()).doesNotContain("imposed-patterned");
        assertThat(off.worst("S1", "member.deflection").get("utilisation").asDouble())
                .isCloseTo(0.87, within(0.01));
    }

    @Test
    void anImportedModelIsPatternedToo(@TempDir Path folder) throws IOException {
        Cli run = Cli.check(folder, Files.writeString(folder.resolve("beam.str"), TEXT_FILE));
        // R_A = (3/8 · 10.8 + 7/16 · 30) · 8 m = 137.4 kN.
        assertThat(run.worst("1", "member.lateral").get("demand").asDouble())
                .isCloseTo(137.4 * 137.4 / 2 / 40.8, within(1.5));
    }
}
