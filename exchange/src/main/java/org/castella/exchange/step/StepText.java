package org.castella.exchange.step;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Encodes and decodes the escapes of STEP strings (ISO 10303-21, 6.3.3). A malformed escape stays as it was typed. */
final class StepText {
    private static final Pattern ESCAPE = Pattern.compile(
            "''|\\\\\\\\|\\\\S\\\\(''|[ -~])|\\\\P([A-I])\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\X([24])\\\\(\\p{XDigit}++)\\\\X0\\\\|[\r\n]");

    /** Three accented letters in a row are rare in a Latin script, but usual in Cyrillic that is misread as Latin. */
    private static final Pattern CYRILLIC = Pattern.compile("[\u00C0-\u00FF]{3}");

    private StepText() {}

    /** The text in quotes, in printable ASCII. */
    static String encode(String text) {
        StringBuilder out = new StringBuilder("'");
        int width = 0;
        for (int c : text.codePoints().toArray()) {
            int needed = c >= ' ' && c <= '~' ? 0 : c <= 0xFFFF ? 2 : 4;
            if (needed != width) {
                out.append(width > 0 ? "\\X0\\" : "").append(needed > 0 ? "\\X" + needed + "\\" : "");
                width = needed;
            }
            if (needed > 0) {
                out.append(HexFormat.of().withUpperCase().toHexDigits(c, 2 * needed));
            } else {
                out.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        }
        return out.append(width > 0 ? "\\X0\\'" : "'").toString();
    }

    /** Whether {@code \S\'} stands here with a single quote that does not end the text, as some exporters write §. */
    static boolean isShiftedQuote(byte[] data, int at) {
        return data[at] == '\\'
                && at + 4 < data.length
                && data[at + 1] == 'S'
                && data[at + 2] == '\\'
                && data[at + 3] == '\''
                && data[at - 1] != '\\'
                && (data[at + 4] != '\'' || (at + 5 < data.length && (data[at + 5] == ',' || data[at + 5] == ')')));
    }

    static String decode(byte[] data, int from, int to) {
        boolean escaped = false;
        boolean eightBit = false;
        for (int i = from; i < to; i++) {
            eightBit |= data[i] < 0;
            escaped |= data[i] == '\\' || data[i] == '\'' || data[i] == '\n' || data[i] == '\r';
        }
        String raw =
                eightBit ? guessed(data, from, to) : new String(data, from, to - from, StandardCharsets.ISO_8859_1);
        return escaped ? unescaped(raw) : raw;
    }

    private static String guessed(byte[] data, int from, int to) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(data, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            boolean cyrillic = CYRILLIC.matcher(new String(data, from, to - from, StandardCharsets.ISO_8859_1))
                    .find();
            return new String(data, from, to - from, Charset.forName(cyrillic ? "windows-1251" : "windows-1252"));
        }
    }

    private static String unescaped(String raw) {
        StringBuilder out = new StringBuilder();
        Charset page = StandardCharsets.ISO_8859_1;
        Matcher escape = ESCAPE.matcher(raw);
        int done = 0;
        while (escape.find()) {
            out.append(raw, done, escape.start());
            done = escape.end();
            if (escape.group(1) != null) {
                out.append(new String(new byte[] {(byte) (escape.group(1).charAt(0) + 128)}, page));
            } else if (escape.group(2) != null) {
                String name = "ISO-8859-" + (escape.group(2).charAt(0) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else if (escape.group(3) != null) {
                out.append((char) Integer.parseInt(escape.group(3), 16));
            } else if (escape.group(4) != null) {
                boolean wide = escape.group(4).equals("4");
                out.append(
                        escape.group(5).length() % (wide ? 8 : 4) != 0
                                ? escape.group()
                                : new String(
                                        HexFormat.of().parseHex(escape.group(5)),
                                        wide ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE));
            } else {
                out.append(escape.group().substring(1));
            }
        }
        return out.append(raw, done, raw.length()).toString();
    }
}
