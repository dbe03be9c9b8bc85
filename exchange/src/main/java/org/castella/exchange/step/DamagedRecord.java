package org.castella.exchange.step;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A record that could not be read, and was left out.
 *
 * @param type empty when not even that could be read
 * @param mentions the numbers of the records that it seems to refer to
 */
public record DamagedRecord(int line, String type, String reason, List<Long> mentions) {
    private static final Pattern REFERENCE = Pattern.compile("#(\\d{1,18}+)(?! *=)");

    static DamagedRecord of(int line, String type, String reason, byte[] data, int from, int to) {
        String text = new String(data, from, Math.max(0, Math.min(to - from, 1 << 16)), StandardCharsets.ISO_8859_1);
        return new DamagedRecord(
                line,
                type,
                reason,
                REFERENCE
                        .matcher(text)
                        .results()
                        .map(match -> Long.valueOf(match.group(1)))
                        .toList());
    }
}
