package org.castella.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.plugin.job.Job;
import org.castella.testing.Cli;

/** Writes the workbook of the example hall-robot from our own analysis of the example hall. */
public final class HallWorkbook {
    private static final int POINTS = 11;

    private HallWorkbook() {}

    public static void main(String[] args) throws IOException {
        write(Cli.example("hall-robot/hall.xlsx"));
    }

    /** A table has one set of forces for each combination, so the frame leaning the other way is a further one. */
    public static Path write(Path file) throws IOException {
        LoadedModel hall = Job.of(List.of(Cli.example("hall/hall.yaml"))).loaded();
        Map<String, List<Loading>> byBar = new HashMap<>();
        for (LoadedMember member : hall.members()) {
            Set<String> seen = new HashSet<>();
            byBar.put(
                    member.member().bars().get(0).bar(),
                    member.loadings().stream()
                            .map(loading -> Loading.imported(
                                    loading.combination() + (seen.add(loading.combination()) ? "" : " other sway"),
                                    loading.limitState(),
                                    loading.diagram()))
                            .toList());
        }
        return RobotWorkbook.of(hall.model().structure(), byBar, POINTS).write(file);
    }
}
