package org.castella.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.castella.exchange.bimserver.BimserverException;
import org.castella.exchange.bimserver.JsonApi;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The real BIMserver, on loopback, with an empty database, the IFC plugins and one user. */
public final class LocalBimserver implements AutoCloseable {
    public static final String USER = "admin@localhost";

    public final String password = UUID.randomUUID().toString();
    public final URI address;

    private final Path scratch;
    private final ProcessBuilder builder;
    private final Process process;

    /** Starts it; {@link #prepare} waits for it. */
    public LocalBimserver(Path scratch) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        this.scratch = scratch;
        this.address = URI.create("http://127.0.0.1:" + port);
        this.builder = IfcJudges.bimserver(
                scratch,
                List.of("serve", IfcJudges.bimserverFolder().resolve("server").toString(), String.valueOf(port)));
        this.process = builder.start();
    }

    public void prepare() throws IOException, InterruptedException, BimserverException {
        for (int second = 0; !Files.exists(builder.directory().toPath().resolve("started")); second++) {
            if (process.waitFor(1, TimeUnit.SECONDS) || second > 600) {
                throw new IOException("BIMserver did not start: " + IfcJudges.log(builder));
            }
        }
        JsonApi api = new JsonApi(address, Duration.ofMinutes(5));
        api.call(
                "AdminInterface",
                "setup",
                JsonApi.parameters()
                        .put("siteAddress", address.toString())
                        .put("serverName", "Test")
                        .put("serverDescription", "")
                        .put("serverIcon", "")
                        .put("adminName", "Administrator")
                        .put("adminUsername", USER)
                        .put("adminPassword", password));
        api.logIn(USER, password);
        api.call(
                "SettingsInterface",
                "setGenerateGeometryOnCheckin",
                JsonApi.parameters().put("generateGeometryOnCheckin", false));
        api.call(
                "PluginInterface",
                "installPluginBundleFromFile",
                JsonApi.parameters()
                        .put(
                                "data",
                                Files.readAllBytes(
                                        IfcJudges.bimserverFolder().resolve("plugins/ifcplugins-0.0.102.jar")))
                        .put("installAllPluginsForAllUsers", true)
                        .put("installAllPluginsForNewUsers", true));
    }

    /** What the official Java client finds in a project's last revision, as {@link IfcJudges} reports it. */
    public JsonNode officialClient(String project) throws IOException {
        Path report = Files.createTempFile(scratch, "report", ".json");
        IfcJudges.finish(IfcJudges.bimserver(
                scratch, List.of("fetch", report.toString(), address.toString(), USER, password, project)));
        return JsonMapper.shared().readTree(report);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
