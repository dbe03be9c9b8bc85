package org.castella.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.generator.RobotFloor;

/** What the report of a large model costs, beyond checking it. */
public final class ReportBenchmark extends Benchmark {
    private static final int MEMBERS = 2000;

    @Override
    protected List<String> run(Path scratch) throws Exception {
        Path book = RobotFloor.workbook(MEMBERS, 5, 5).write(scratch.resolve("floor.xlsx"));
        Path project = Files.writeString(scratch.resolve("floor.yaml"), RobotFloor.project(MEMBERS, 20));
        double json = castellaSeconds(List.of(), "check", book, project, "--write", "json", "--out", scratch);
        double html = castellaSeconds(List.of(), "check", book, project, "--write", "html", "--out", scratch);
        return List.of(MEMBERS + " beams of 20 cells, check --write html: " + Numbers.fixed(html, 1) + " s, "
                + Numbers.fixed(html / json, 2) + " times --write json; report.html has "
                + Numbers.fixed(Files.size(scratch.resolve("report.html")) / 1e6, 1) + " MB");
    }
}
