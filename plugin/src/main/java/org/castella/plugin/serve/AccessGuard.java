package org.castella.plugin.serve;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Refuses requests from other sites' pages, which a browser lets reach this computer, and from its other users. */
record AccessGuard(int port, String token) {
    private static final int TOKEN_BYTES = 16;

    static AccessGuard of(int port) {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return new AccessGuard(port, HexFormat.of().formatHex(bytes));
    }

    /**
     * Throws unless the request may pass. The Host header shows a foreign name that was pointed at this computer, and
     * the Origin header shows a foreign page.
     */
    void admit(Headers headers, String offered) {
        String suffix = port == 80 ? "" : ":" + port;
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1
                || !List.of("127.0.0.1" + suffix, "localhost" + suffix)
                        .contains(hosts.get(0).toLowerCase(Locale.ROOT))) {
            throw new Refusal(Refusal.FORBIDDEN, "Castella answers only at the address that it printed.");
        }
        if (!headers.getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase)) {
            throw new Refusal(Refusal.FORBIDDEN, "Castella answers only its own page.");
        }
        if (!MessageDigest.isEqual(token.getBytes(StandardCharsets.UTF_8), offered.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(
                    Refusal.FORBIDDEN,
                    "Open the whole address that Castella printed, with its token. Each start has a new one.");
        }
    }
}
