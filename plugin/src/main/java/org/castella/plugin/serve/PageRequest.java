package org.castella.plugin.serve;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.castella.plugin.job.Output;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * One request and its answer. The page is at {@code /?token=TOKEN}, and all else at {@code /TOKEN/route/name}, where
 * its relative addresses lead. No cookie is used: a browser would send that to every port of this computer.
 */
record PageRequest(HttpExchange exchange) {
    private static final int MOST_JSON = 8 << 20;
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    String token() {
        return step(1).isEmpty() ? query("token") : step(1);
    }

    /** The method and the route, such as "GET downloads". The page itself is "GET ". */
    String route() {
        return exchange.getRequestMethod() + " " + step(2);
    }

    /** All that follows the route, slashes too. */
    String name() {
        return step(3);
    }

    /** Empty when absent. */
    String query(String key) {
        String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
        return Pattern.compile("&")
                .splitAsStream(query)
                .filter(pair -> pair.startsWith(key + "="))
                .findFirst()
                .map(pair -> URLDecoder.decode(pair.substring(key.length() + 1), StandardCharsets.UTF_8))
                .orElse("");
    }

    /** The body's length as the sender announces it, or zero. */
    long length() {
        String length = Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Length"), "");
        return length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
    }

    JsonNode json() throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MOST_JSON + 1);
        if (body.length > MOST_JSON) {
            throw new Refusal(Refusal.TOO_LARGE, "The page takes a project of at most " + (MOST_JSON >> 20) + " MB.");
        }
        try {
            return JsonMapper.shared().readTree(body);
        } catch (JacksonException e) {
            throw new Refusal(Refusal.BAD_REQUEST, "The request is not JSON: " + e.getOriginalMessage());
        }
    }

    void answer(Object value) throws IOException {
        send(200, "application/json", JsonMapper.shared().writeValueAsBytes(value));
    }

    void send(int status, String type, String text) throws IOException {
        send(status, type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
    }

    /** The file is made whole before any of it is sent, so that a failure never leaves the user half of one. */
    void download(Output output) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        output.content().writeTo(bytes);
        exchange.getResponseHeaders()
                .set(
                        "Content-Disposition",
                        "attachment; filename*=UTF-8''"
                                + URLEncoder.encode(output.name(), StandardCharsets.UTF_8)
                                        .replace("+", "%20"));
        send(200, "application/octet-stream", bytes.toByteArray());
    }

    private void send(int status, String type, byte[] body) throws IOException {
        Map.of(
                        "Content-Type",
                        type,
                        "Content-Security-Policy",
                        POLICY,
                        "X-Content-Type-Options",
                        "nosniff",
                        "Referrer-Policy",
                        "same-origin",
                        "Cache-Control",
                        "no-store")
                .forEach(exchange.getResponseHeaders()::set);
        boolean bodiless = exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(status, bodiless ? -1 : body.length);
        if (!bodiless) {
            exchange.getResponseBody().write(body);
        }
    }

    private String step(int index) {
        String[] steps = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "")
                .split("/", 4);
        return index < steps.length ? steps[index] : "";
    }
}
