package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.castella.generator.RobotFloor;
import org.castella.plugin.serve.PageServer;
import org.castella.testing.Cli;
import org.castella.testing.ExportedBeams;
import org.castella.testing.Outside;
import org.castella.testing.Workbooks;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs browser/session.mjs in Chromium. With -Dcastella.screenshots=DIR, its screenshots and downloads are kept there. */
@Tag("slow")
class BrowserTest {
    @TempDir
    Path folder;

    @Test
    void anOpeningIsEnlargedUntilItFailsThenMendedAndTheWorkbookHasTheNewValue() throws Exception {
        Path scripts = Outside.root().resolve("test-models/browser");
        if (!Files.isDirectory(scripts.resolve("node_modules/playwright-core"))) {
            Outside.missing("playwright-core, which test-models/setup/40-browser.sh installs");
        }
        Path out = Files.createDirectories(Path.of(System.getProperty(
                "castella.screenshots", folder.resolve("saved").toString())));
        Cli.run(
                "check",
                RobotFloor.workbook(65, 2, 3).write(folder.resolve("floor.xlsx")),
                "--write",
                "html",
                "--out",
                folder.resolve("large"));
        Path unknownNames = ExportedBeams.write(
                folder,
                "POUTRE 1.A;S235",
                "POUTRE 1.A;<img src=x onerror=alert(1)>",
                "B 30x50;C30/37",
                "B 30x60;C30/37",
                "IPE 80;S235");
        try (PageServer server = new PageServer(0)) {
            Process node = new ProcessBuilder(Stream.of(
                                    Outside.program("node"),
                                    scripts.resolve("session.mjs"),
                                    Outside.program("chromium"),
                                    server.address(),
                                    Cli.example("hall-robot"),
                                    folder.resolve("large/report.html"),
                                    unknownNames,
                                    out)
                            .map(String::valueOf)
                            .toList())
                    .redirectOutput(folder.resolve("seen.json").toFile())
                    .redirectError(folder.resolve("log").toFile())
                    .start();
            try {
                assertThat(node.waitFor(6, TimeUnit.MINUTES) && node.exitValue() == 0)
                        .as(Files.readString(folder.resolve("log")))
                        .isTrue();
            } finally {
                node.descendants().forEach(ProcessHandle::destroy);
                node.destroy();
            }
        }
        JsonNode seen = JsonMapper.shared().readTree(folder.resolve("seen.json"));
        double mended = Double.parseDouble(seen.get("mended").asString());
        assertThat(mended).isGreaterThan(Double.parseDouble(seen.get("before").asString()));
        var bar =
                Workbooks.table(out.resolve("hall.checked.xlsx"), "Bars", "Bar").get(2);
        assertThat(bar).containsEntry("Castella member", "R3").containsEntry("Castella status", "pass");
        assertThat((Double) bar.get("Castella utilisation")).isCloseTo(mended, within(0.005));

        Files.copy(Cli.example("hall-robot/hall.xlsx"), folder.resolve("hall.xlsx"));
        JsonNode again = Cli.check(folder, Files.copy(out.resolve("hall.yaml"), folder.resolve("hall.yaml")))
                .member("R3");
        assertThat(again.at("/openings/0/height").asInt()).isEqualTo(950);
        assertThat(again.get("utilisation").asDouble())
                .isCloseTo((Double) bar.get("Castella utilisation"), within(1e-5));

        Cli mapped = Cli.check(folder, Files.copy(out.resolve("names.yaml"), unknownNames.resolve("names.yaml")));
        assertThat(mapped.status()).isZero();
        assertThat(mapped.json().get("excluded")).hasSize(3);
    }
}
