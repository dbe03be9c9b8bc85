package org.castella.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.plugin.cli.Main;
import org.castella.plugin.cli.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, in this process. */
public record Cli(int status, String out, String err) {
    /** Each argument is given as its text, so paths may be passed as they are. */
    public static Cli run(Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                false);
        int status = Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs {@code check --json} on the files, writing only results.json, into the folder "out" under the given one. */
    public static Cli check(Path folder, Path... files) {
        return run(Stream.concat(
                        Stream.of("check", "--json", "--write", "json", "--out", folder.resolve("out")),
                        Arrays.stream(files))
                .toArray());
    }

    /** Writes the text as a project file in the folder, and checks it with any other files. */
    public static Cli checkProject(Path folder, String yaml, Path... others) throws IOException {
        return check(
                folder,
                Stream.concat(Stream.of(Files.writeString(folder.resolve("project.yaml"), yaml)), Arrays.stream(others))
                        .toArray(Path[]::new));
    }

    /** A file or folder under {@code test-models/examples}. */
    public static Path example(String relative) {
        return Outside.root().resolve("test-models/examples").resolve(relative);
    }

    /** What {@code --json} printed. */
    public JsonNode json() {
        assertThat(out).as(err).isNotEmpty();
        return JsonMapper.shared().readTree(out);
    }

    public JsonNode member(String name) {
        return json().get("members")
                .valueStream()
                .filter(member -> member.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No member " + name + ". " + err));
    }

    public List<JsonNode> checks(String member, String id) {
        return member(member)
                .get("checks")
                .valueStream()
                .filter(check -> check.get("id").asString().equals(id))
                .toList();
    }

    public JsonNode worst(String member, String id) {
        return Collections.max(
                checks(member, id),
                Comparator.comparingDouble(check -> check.get("utilisation").asDouble()));
    }

    public String verdict(String member) {
        return member(member).get("status").asString();
    }

    public List<String> noteCodes(String member) {
        return member(member)
                .get("notes")
                .valueStream()
                .map(note -> note.get("code").asString())
                .toList();
    }
}
