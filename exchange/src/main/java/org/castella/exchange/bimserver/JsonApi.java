package org.castella.exchange.bimserver;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import org.castella.exchange.bimserver.BimserverException.Kind;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Makes calls on one BIMserver. It follows no redirect, so the password and the token go to that server alone. */
public final class JsonApi {
    private static final Duration CONNECTING = Duration.ofSeconds(15);
    private static final long MOST_REPLY = 1 << 26;
    private static final int LONGEST_MESSAGE = 400;

    private final String address;
    private final Duration timeout;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECTING)
            .build();
    private String token = "";

    /** The time-out holds for each call, from its first byte to its last. */
    public JsonApi(URI server, Duration timeout) {
        this.address = server.toString().replaceFirst("(/json)?/*$", "");
        this.timeout = timeout;
    }

    public static ObjectNode parameters() {
        return JsonMapper.shared().createObjectNode();
    }

    public void logIn(String user, String password) throws BimserverException {
        try {
            token = call(
                            "AuthInterface",
                            "login",
                            parameters().put("username", user).put("password", password))
                    .asString("");
        } catch (BimserverException e) {
            String reason = password.length() < 4 ? e.reason() : e.reason().replace(password, "***");
            throw e.kind() == Kind.REFUSED
                    ? new BimserverException(Kind.LOGIN, "The server does not let " + user + " in. " + reason)
                    : e;
        }
    }

    /** The call's result, which is a missing node when it has none. */
    public JsonNode call(String service, String method, ObjectNode parameters) throws BimserverException {
        ObjectNode body = parameters();
        if (!token.isEmpty()) {
            body.put("token", token);
        }
        body.putObject("request")
                .put("interface", service)
                .put("method", method)
                .set("parameters", parameters);
        byte[] reply = send(
                HttpRequest.newBuilder(URI.create(address + "/json"))
                        .header("Content-Type", "application/json; charset=UTF-8")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(
                                JsonMapper.shared().writeValueAsBytes(body))),
                MOST_REPLY);
        JsonNode response;
        try {
            response = JsonMapper.shared().readTree(reply).path("response");
        } catch (JacksonException e) {
            throw notBimserver();
        }
        if (response.has("exception")) {
            throw new BimserverException(
                    Kind.REFUSED,
                    "It says: "
                            + quoted(response.path("exception").path("message").asString("nothing more")));
        }
        if (!response.isObject()) {
            throw notBimserver();
        }
        return response.path("result");
    }

    /** Fetches the file of a download that was started under that topic. */
    byte[] download(long topic, long mostBytes) throws BimserverException {
        return send(
                HttpRequest.newBuilder(URI.create(address + "/download?token="
                        + URLEncoder.encode(token, StandardCharsets.UTF_8) + "&topicId=" + topic)),
                mostBytes);
    }

    /** Quotes the server's message, shortened, on one line and without the token. */
    String quoted(String message) {
        String line = (token.isEmpty() ? message : message.replace(token, "***"))
                .replaceAll("\\s+", " ")
                .strip();
        return "\"" + (line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "..." : line) + "\".";
    }

    private byte[] send(HttpRequest.Builder request, long mostBytes) throws BimserverException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> reply = http.sendAsync(
                request.build(),
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(bytes -> {
                    if (body.size() + (long) bytes.length > mostBytes) {
                        throw new IllegalStateException("its answer is longer than " + (mostBytes >> 20) + " MB");
                    }
                    body.writeBytes(bytes);
                })));
        try {
            int status = reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS).statusCode();
            if (status != 200) {
                throw new BimserverException(
                        Kind.UNREACHABLE,
                        "It answers with HTTP status " + status
                                + (status / 100 == 3 ? ", a redirect, which is not followed." : "."));
            }
            return body.toByteArray();
        } catch (TimeoutException e) {
            reply.cancel(true);
            throw new BimserverException(Kind.UNREACHABLE, "It has not answered within " + timeout.toSeconds() + " s.");
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new BimserverException(
                    Kind.UNREACHABLE,
                    (cause instanceof SSLException ? "No secure connection can be made: " : "It cannot be reached: ")
                            + Objects.requireNonNullElse(
                                    cause.getMessage(), "the host is unknown, or nothing listens there")
                            + ".");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BimserverException(Kind.UNREACHABLE, "The call was interrupted.");
        }
    }

    private static BimserverException notBimserver() {
        return new BimserverException(Kind.UNREACHABLE, "What answers there is not a BIMserver.");
    }
}
