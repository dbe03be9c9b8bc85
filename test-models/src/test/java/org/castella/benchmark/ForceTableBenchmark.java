package org.castella.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.engine.base.trace.Numbers;
import org.castella.generator.RobotFloor;

/** Checks 1,000 cellular beams from 300,000 rows of forces, each run a fresh process in a 512 MB heap. */
public final class ForceTableBenchmark extends Benchmark {
    private static final List<String> HEAP = List.of("-Xmx512m");

    @Override
    protected List<String> run(Path scratch) throws Exception {
        Path book = RobotFloor.workbook(1000, 30, 10).write(scratch.resolve("floor.xlsx"));
        Path project = Files.writeString(scratch.resolve("floor.yaml"), RobotFloor.project(1000, 20));
        double poi = processSeconds(HEAP, BarePoiRead.class, book);
        double inspect = castellaSeconds(HEAP, "inspect", book, project);
        double check = check(scratch, book, project, "json,xlsx");
        double annotated = check(scratch, book, project, "annotated");
        double fewerMembers = check(
                scratch,
                RobotFloor.workbook(100, 30, 10).write(scratch.resolve("members.xlsx")),
                Files.writeString(scratch.resolve("members.yaml"), RobotFloor.project(100, 20)),
                "json,xlsx");
        double fewerRows = check(
                scratch, RobotFloor.workbook(1000, 3, 10).write(scratch.resolve("rows.xlsx")), project, "json,xlsx");
        double fewerOpenings = check(
                scratch,
                book,
                Files.writeString(scratch.resolve("openings.yaml"), RobotFloor.project(1000, 2)),
                "json,xlsx");
        return List.of(
                "300,000 rows, 1,000 beams of 20 cells, 30 combinations, 512 MB heap",
                "bare POI streaming read: " + Numbers.fixed(poi, 1) + " s",
                line("inspect (read, rebuild the diagrams)", inspect, poi, "the POI read"),
                line("check --write json,xlsx", check, poi, "the POI read (target 1.5)"),
                line("check --write annotated", annotated, poi, "the POI read"),
                line("ten times the members", check, fewerMembers, "100 members (target 12)"),
                line("ten times the rows", check, fewerRows, "3 combinations (target 12)"),
                line("ten times the openings", check, fewerOpenings, "2 cells a beam (target 12)"));
    }

    private static double check(Path scratch, Path book, Path project, String outputs) throws Exception {
        return castellaSeconds(HEAP, "check", book, project, "--write", outputs, "--out", scratch.resolve("out"));
    }

    private static String line(String what, double seconds, double baseline, String against) {
        return what + ": " + Numbers.fixed(seconds, 1) + " s, " + Numbers.fixed(seconds / baseline, 2) + " times "
                + against;
    }
}
