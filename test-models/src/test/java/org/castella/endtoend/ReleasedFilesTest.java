package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.testing.Cli;
import org.castella.testing.Outside;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What users stored with each release still opens whole. Each folder's results.json is what that release's inspect printed. */
class ReleasedFilesTest {
    static Stream<Path> folders() throws IOException {
        try (Stream<Path> files = Files.walk(Outside.root().resolve("test-models/released"))) {
            return files.filter(file -> file.endsWith("results.json")).map(Path::getParent).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("folders")
    void opensWithEverythingThatItHeld(Path folder, @TempDir Path out) throws IOException {
        JsonNode then = JsonMapper.shared().readTree(Files.readString(folder.resolve("results.json")));
        JsonNode now = Cli.run("inspect", folder, "--json").json();
        assertThat(then.get("members"))
                .anyMatch(member -> !member.get("openings").isEmpty());
        for (String key : List.of("members", "cases", "combinations", "settings")) {
            assertKept(then.get(key), now.path(key), key);
        }
        assertThat(Cli.run("check", folder, "--out", out).status()).isLessThan(2);
    }

    /** A later release may add keys, and reword its notes. */
    private static void assertKept(JsonNode then, JsonNode now, String path) {
        if (then.isObject()) {
            then.properties().stream()
                    .filter(field -> !field.getKey().equals("notes"))
                    .forEach(field ->
                            assertKept(field.getValue(), now.path(field.getKey()), path + "." + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now).as(path).hasSameSizeAs(then);
            IntStream.range(0, then.size()).forEach(i -> assertKept(then.get(i), now.get(i), path + "[" + i + "]"));
        } else {
            assertThat(now.toString()).as(path).isEqualTo(then.toString());
        }
    }
}
