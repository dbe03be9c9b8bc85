package org.castella.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.plugin.job.Job;
import org.castella.validation.Submodels;

/** A primary of 12 m as bars 1, 2 and 3, with a secondary at each third point that brings 60 kN in service. */
final class SplitBeam {
    static final String FRAME = """
            frame:
              nodes: {1: [0, 0, 0], 2: [4000, 0, 0], 3: [8000, 0, 0], 4: [12000, 0, 0], 5: [4000, 6000, 0], 6: [8000, 6000, 0]}
              bars:
                - {name: 1, from: 1, to: 2, section: IPE 450, steel: S355}
                - {name: 2, from: 2, to: 3, section: IPE 450, steel: S355}
                - {name: 3, from: 4, to: 3, section: IPE 450, steel: S355}
                - {name: 4, from: 2, to: 5, section: IPE 400, steel: S355, hinges: [start]}
                - {name: 5, from: 3, to: 6, section: IPE 400, steel: S355, hinges: [start]}
              supports: {1: [ux, uy, uz, rx], 4: [uy, uz, rx], 5: [ux, uy, uz, ry], 6: [ux, uy, uz, ry]}
              loads: [{case: Q, bar: [4, 5], uniform: 20}]
            combinations:
              - {name: 2, type: ULS, factors: {Q: 1.4}}
              - {name: 3, type: SLS, factors: {Q: 1}}
            """;

    private SplitBeam() {}

    /** 23 P L³ / 648 EI, and P a / G A for the shear in the web; in mm. */
    static double deflection(double inertia, double webArea) {
        return 23 * 60e3 * Math.pow(12_000, 3) / (648 * 210_000 * inertia) + 60e3 * 4000 / (80_770 * webArea);
    }

    /** A project file with these members: of the frame itself, or of its forces in Robot's tables. */
    static Path project(Path folder, boolean exported, String members) throws IOException {
        if (exported) {
            Path frame = Files.writeString(folder.resolve("frame.yaml"), "format: 1\n" + FRAME);
            Submodels.forceTable(Job.of(List.of(frame)).loaded(), 5).write(folder.resolve("robot.xlsx"));
        }
        return Files.writeString(
                folder.resolve("split.yaml"),
                "format: 1\nmembers: " + members + "\n" + (exported ? "import: [robot.xlsx]\n" : FRAME));
    }
}
