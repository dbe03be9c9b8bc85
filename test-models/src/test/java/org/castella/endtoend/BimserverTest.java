package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.note.InputException;
import org.castella.exchange.ifc.IfcFile;
import org.castella.generator.IfcDraft;
import org.castella.mappers.ifc.BimserverLink;
import org.castella.testing.Cli;
import org.castella.testing.IfcJudges;
import org.castella.testing.LocalBimserver;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The {@code bimserver} command against the real server, and against servers that misbehave. All are on loopback. */
@Tag("slow")
class BimserverTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    Path folder;

    @Test
    void pushPullCheckPush() throws Exception {
        Path example = Cli.example("ifc-floor/floor.ifc");
        try (LocalBimserver server = new LocalBimserver(folder)) {
            server.prepare();
            assertThat(command(server, "push", "Steel floor", example, "--create"))
                    .contains("revision 1");
            assertThat(command(server, "pull", "Steel floor", "--out", folder)).contains("revision 1");
            Path pulled = Files.move(folder.resolve("Steel floor.ifc"), folder.resolve("floor.ifc"));
            Path project = Files.copy(Cli.example("ifc-floor/restraints.yaml"), folder.resolve("restraints.yaml"));
            Cli checked = Cli.run("check", "--json", "--write", "annotated", "--out", folder, project);
            double utilisation = checked.member("B3").get("utilisation").asDouble();
            assertThat(utilisation)
                    .isCloseTo(
                            Cli.check(folder, Cli.example("ifc-floor"))
                                    .member("B3")
                                    .get("utilisation")
                                    .asDouble(),
                            within(1e-6));
            assertThat(command(server, "push", "Steel floor", folder.resolve("floor.checked.ifc")))
                    .contains("revision 2");

            JsonNode found = server.officialClient("Steel floor")
                    .get("checks")
                    .get(IfcDraft.id("IFCBEAM", "B3"))
                    .get(0);
            assertThat(found.get("Utilisation").asDouble()).isCloseTo(utilisation, within(1e-3));
            assertThat(found.get("Status").asString()).isEqualTo("pass");

            BimserverLink link = new BimserverLink(server.address, LocalBimserver.USER, server.password, PATIENCE);
            try (OutputStream out = Files.newOutputStream(pulled)) {
                link.pull("Steel floor", 2).writeTo(out);
            }
            Cli.run("check", "--write", "annotated", "--out", folder, project);
            assertThat(count(folder.resolve("floor.checked.ifc")))
                    .as("our records, renumbered by the server, are replaced")
                    .isEqualTo(count(pulled));
            assertRefusals(server, link, example);
        }
    }

    private void assertRefusals(LocalBimserver server, BimserverLink link, Path example) throws IOException {
        assertThatThrownBy(() -> new BimserverLink(server.address, LocalBimserver.USER, "not the password", PATIENCE))
                .hasMessageContaining("does not let admin@localhost in");
        assertThatThrownBy(() -> link.pull("Roof", 0)).hasMessageContaining("no project Roof; it has Steel floor");
        assertThatThrownBy(() -> link.pull("Steel floor", 7)).hasMessageContaining("its latest is 2");
        assertThatThrownBy(() -> link.push("Roof", example, "", false)).hasMessageContaining("--create");
        Path older = Cli.example("ifc-and-robot/floor.ifc");
        assertThatThrownBy(() -> link.push("Steel floor", older, "", false)).hasMessageContaining("holds ifc4 models");
        assertThat(link.push("Older", older, "", true)).isEqualTo(link.pull("Older", 0).revision);
        Path bad = Files.writeString(
                folder.resolve("bad.ifc"), Files.readString(example).replace("IFCBEAM(", "IFCNOTHING("));
        assertThatThrownBy(() -> link.push("Steel floor", bad, "", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("IFCNOTHING");
    }

    @ParameterizedTest
    @CsvSource({
        "200, <html>, not a BIMserver",
        "200, {}, not a BIMserver",
        "302, '', redirect",
        "500, '', status 500",
        "0, '', not answered within 1 s"
    })
    void aServerThatMisbehavesGetsAClearError(int status, String body, String words) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            if (status > 0) {
                exchange.getResponseHeaders().add("Location", "/elsewhere");
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(StandardCharsets.UTF_8));
                exchange.close();
            }
        });
        server.start();
        try {
            URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
            assertThatThrownBy(() -> new BimserverLink(
                            address, "user", "secret", status == 0 ? Duration.ofSeconds(1) : PATIENCE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words)
                    .hasMessageNotContaining("secret");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aWrongCallIsRefusedBeforeAnyConnection() {
        for (String address : List.of("", "not an address", "file:///tmp")) {
            Cli cli = Cli.run("bimserver", "pull", "Floor", "--user", "me", "--server", address);
            assertThat(cli.status()).isEqualTo(2);
            assertThat(cli.err()).contains("--server");
        }
        assertThat(Cli.run("bimserver").status()).isEqualTo(2);
    }

    private static long count(Path file) throws IOException {
        return IfcFile.read(file).step().size();
    }

    /** In a process of its own, since the password comes from the environment. */
    private String command(LocalBimserver server, Object... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        IfcJudges.java(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.castella.plugin.cli.Main",
                        "bimserver")
                .redirectErrorStream(true);
        Arrays.stream(arguments).map(String::valueOf).forEach(builder.command()::add);
        builder.environment()
                .putAll(Map.of(
                        "CASTELLA_BIMSERVER_URL",
                        server.address.toString(),
                        "CASTELLA_BIMSERVER_USER",
                        LocalBimserver.USER,
                        "CASTELLA_BIMSERVER_PASSWORD",
                        server.password));
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
