package org.castella.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.generator.RobotFloor;
import org.castella.plugin.serve.PageServer;
import org.castella.testing.Cli;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** From sending an edit of an opening to having the member's new drawings and checks, over loopback. */
public final class PageBenchmark extends Benchmark {
    private static final int WARM_UP = 10;
    private static final int TIMED = 21;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Override
    protected List<String> run(Path scratch) throws Exception {
        return List.of(
                "the median of " + TIMED + " edits after " + WARM_UP + "; the target is about 0.1 s",
                line("a free-standing beam", scratch, Cli.example("beams/beams.yaml")),
                line(
                        "the hall, with imported forces",
                        scratch,
                        Cli.example("hall-robot/hall.yaml"),
                        Cli.example("hall-robot/hall.xlsx")),
                line("the hall, analysed again at each edit", scratch, Cli.example("hall/hall.yaml")),
                line(
                        "200 imported cellular beams",
                        scratch,
                        Files.writeString(scratch.resolve("floor.yaml"), RobotFloor.project(200, 20)),
                        RobotFloor.workbook(200, 30, 5).write(scratch.resolve("floor.xlsx"))));
    }

    private String line(String what, Path scratch, Path... files) throws Exception {
        double command = castellaSeconds(
                List.of(),
                Stream.concat(Stream.of("check", "--out", scratch.resolve("out")), Stream.of(files))
                        .toArray());
        try (PageServer server = new PageServer(0)) {
            for (Path file : files) {
                server.open(file);
            }
            HttpRequest.Builder project = HttpRequest.newBuilder(
                    URI.create(server.address().toString().replace("?token=", "") + "/project"));
            ObjectNode edit = (ObjectNode) answer(project.build());
            edit.put("writer", "benchmark").set("member", edit.at("/project/members/0/name"));
            ObjectNode row = (ObjectNode) edit.at("/project/members/0/openings/0");
            int height = Integer.parseInt(row.get("height").asString());
            double[] seconds = new double[WARM_UP + TIMED];
            for (int i = 0; i < seconds.length; i++) {
                row.put("height", Integer.toString(height - i));
                long start = System.nanoTime();
                JsonNode answer = answer(project.PUT(HttpRequest.BodyPublishers.ofString(edit.toString()))
                        .build());
                seconds[i] = (System.nanoTime() - start) / 1e9;
                if (answer.get("member").isNull()) {
                    throw new IllegalStateException(answer.toString());
                }
            }
            double median = Arrays.stream(seconds).skip(WARM_UP).sorted().toArray()[TIMED / 2];
            return what + ": " + Numbers.fixed(median, 3) + " s, " + Numbers.fixed(median / command, 3)
                    + " times a run of check";
        }
    }

    private JsonNode answer(HttpRequest request) throws IOException, InterruptedException {
        return JsonMapper.shared()
                .readTree(client.send(request, HttpResponse.BodyHandlers.ofString())
                        .body());
    }
}
