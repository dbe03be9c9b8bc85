package org.castella.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.castella.plugin.serve.PageServer;
import org.castella.testing.Cli;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Requests are written by hand, since an HTTP client would mend a wrong Host or a path with dots. All go to loopback. */
class PageServerTest {
    private static final String BEAM = """
            {"name": "B1", "span": "8 m", "section": "IPE 400", "steel": "S355", "restraints": {"top": "continuous"},
             "openings": [{"shape": "circular", "height": "250", "at": "4000"}], "loads": [{"case": "G", "uniform": "10"}]}""";

    @TempDir
    Path folder;

    private PageServer server;
    private URI address;
    private String host;
    private String base;

    private record Answer(int status, String body) {
        JsonNode json() {
            assertThat(status).as(body).isEqualTo(200);
            return JsonMapper.shared().readTree(body);
        }
    }

    @BeforeEach
    void start() throws IOException {
        server = new PageServer(0);
        address = server.address();
        host = "Host: " + address.getAuthority();
        base = "/" + address.getQuery().substring("token=".length()) + "/";
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Answer send(String request, String body, String... headers) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        String length =
                String.join("", headers).contains("Content-Length") ? "" : "Content-Length: " + bytes.length + "\r\n";
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n"
                                    + length + "\r\n" + body)
                            .getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Answer(
                    Integer.parseInt(answer.substring(9, 12)), answer.substring(answer.indexOf("\r\n\r\n") + 4));
        }
    }

    private Answer get(String route) throws IOException {
        return send("GET " + base + route, "", host);
    }

    private Answer put(String route, String body) throws IOException {
        return send("PUT " + base + route, body, host);
    }

    private Answer edit(String member, int revision, String writer) throws IOException {
        return put(
                "project",
                "{\"project\": {\"members\": [" + member + "]}, \"member\": \"B1\", \"revision\": " + revision
                        + ", \"writer\": \"" + writer + "\"}");
    }

    @Test
    void offersAsAMembersRestraintsOnlyThoseThatWereTyped() throws IOException {
        put("files/floor.yaml", RunViewsTest.FLOOR).json();
        assertThat(get("overview")
                        .json()
                        .get("members")
                        .valueStream()
                        .map(row -> row.get("run").asString()))
                .containsExactlyInAnyOrder("P1+P2+P3", "P1+P2+P3", "P1+P2+P3", "S1", "S2");
        JsonNode heldByItsSecondaries = get("member?name=P2").json().get("member");
        assertThat(heldByItsSecondaries.toString()).contains("sideways at the top flange (S1)");
        assertThat(heldByItsSecondaries.get("found").has("restraints")).isFalse();

        put("files/openings.csv", "Member,Shape,Height,Bottom restraint\nP2,,,nodes\n")
                .json();
        assertThat(get("member?name=P2").json().at("/member/found/restraints").toString())
                .isEqualTo("{\"top\":\"none\",\"bottom\":\"nodes\"}");
    }

    @Test
    void refusesAForeignHostOrOriginAndAMissingToken() throws IOException {
        String page = "GET /?" + address.getQuery();
        assertThat(address.getHost()).isEqualTo("127.0.0.1");
        assertThat(send(page, "", host, "Origin: http://" + address.getAuthority())
                        .status())
                .isEqualTo(200);
        assertThat(List.of(
                        send(page, "", "Host: foreign.invalid:" + address.getPort()),
                        send(page, "", "Host: 127.0.0.1"),
                        send(page, "", "Accept: */*"),
                        send(page, "", host, "Origin: http://foreign.invalid"),
                        send(page, "", host, "Origin: null"),
                        send(page, "", host, "Origin: http://127.0.0.1:1"),
                        send("DELETE " + base + "project", "", host, "Origin: http://foreign.invalid"),
                        send("GET /", "", host),
                        send("GET /?token=0", "", host),
                        send("GET /project", "", host),
                        send("GET //project", "", host),
                        send("PUT /0/files/a.csv", "", host)))
                .allSatisfy(answer -> {
                    assertThat(answer.status()).isIn(403, 404);
                    assertThat(answer.body()).doesNotContain(base.replace("/", ""));
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../a.csv", "..%2Fa.csv", "..%5Ca.csv", "%2E%2E", "/a.csv", "C:a.csv", "NUL.csv", "a%00.csv", ""
            })
    void refusesANameThatIsNotPlain(String name) throws IOException {
        assertThat(put("files/" + name, "a;b;c").status()).isEqualTo(400);
        assertThat(send("DELETE " + base + "files/" + name, "", host).status()).isEqualTo(400);
        assertThat(get("downloads/" + name).status()).isEqualTo(404);
        assertThat(get("assets/" + name).status()).isEqualTo(404);
        assertThat(get("project").json().get("files")).isEmpty();
    }

    @Test
    void refusesTooLargeAnUploadUnread() throws IOException {
        assertThat(send("PUT " + base + "files/a.csv", "", host, "Content-Length: " + (251L << 20))
                        .status())
                .isEqualTo(413);
    }

    @Test
    void anImportReachesOnlyTheOtherUploads() throws IOException {
        Path own = Files.writeString(folder.resolve("other.yaml"), "members: [" + BEAM + "]");
        put("files/main.yaml", "import: ['" + own + "']");
        assertThat(get("overview").json().get("errors").toString()).contains("other.yaml", "not among the files");
        put("files/other.yaml", "import: ['" + Files.copy(own, folder.resolve("third.yaml")) + "']");
        JsonNode refused = get("overview").json();
        assertThat(refused.get("members")).isEmpty();
        assertThat(refused.get("errors").toString()).contains("not among the files");
        put("files/other.yaml", Files.readString(own));
        assertThat(get("overview").json().get("members")).hasSize(1);
    }

    @Test
    void anErrorNamesItsFieldAndTheEditIsKept() throws IOException {
        JsonNode wrong = edit(BEAM.replace("\"250\"", "\"25o\""), 0, "tab").json();
        assertThat(wrong.at("/errors/0/path").asString()).isEqualTo("members[0].openings[0].height");
        assertThat(wrong.get("member").isNull()).isTrue();
        assertThat(get("downloads/report.html").status()).isEqualTo(404);
        assertThat(get("downloads/project.yaml").body()).contains("height: 25o");
        assertThat(edit(BEAM.replace("S355", ""), 1, "tab")
                        .json()
                        .at("/errors/0/path")
                        .asString())
                .isEqualTo("members[0].steel");
    }

    @Test
    void oneTabDoesNotWriteOverAnother() throws IOException {
        assertThat(edit(BEAM, 0, "first").status()).isEqualTo(200);
        assertThat(edit(BEAM.replace("8 m", "9 m"), 0, "second").status()).isEqualTo(409);
        assertThat(get("project").body()).contains("8 m");
    }

    @Test
    void theProjectFileGivesThePagesResultsOnTheCommandLine() throws IOException {
        edit(BEAM, 0, "tab");
        JsonNode onThePage = get("downloads/results.json").json();
        assertThat(Cli.checkProject(folder, get("downloads/project.yaml").body())
                        .json())
                .isEqualTo(onThePage);
        assertThat(get("overview")
                        .json()
                        .get("downloads")
                        .valueStream()
                        .map(offer -> offer.get("name").asString()))
                .contains("report.html", "project.vierendeel-ifc.zip")
                .allSatisfy(name ->
                        assertThat(get("downloads/" + name).status()).as(name).isEqualTo(200));
    }
}
