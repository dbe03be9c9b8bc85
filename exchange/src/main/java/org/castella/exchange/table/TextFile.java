package org.castella.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A text file with its encoding.
 *
 * @param guessed whether it is a Windows code page, which a file does not state
 */
public record TextFile(Path path, Charset charset, boolean guessed) {
    private static final int SAMPLE_BYTES = 1 << 20;
    /** Bytes that are Central European letters in Windows-1250, and signs or unused in Windows-1252. */
    private static final Pattern CENTRAL = Pattern.compile(
            "[\\x8c\\x8d\\x8f\\x9d\\x9f\\xa3\\xa5\\xaf\\xb9\\xbc\\xbe\\xbf]\\p{Alpha}|\\p{Alpha}[\\x8d\\x9d\\x9f\\xa3\\xa5\\xb9\\xbe\\xbf\\x9a\\x9e\\xf0\\xe6]|\\x9c(?!u)|\\xb3\\p{Alpha}|[a-ln-z]\\xb3|[\\x8a\\x8e\\x9a\\x9e]\\p{Alpha}");
    /** In Cyrillic whole words are above ASCII; in Latin scripts, single letters. */
    private static final Pattern CYRILLIC = Pattern.compile("(?<![\\p{Alpha}\\xc0-\\xff])[\\xc0-\\xff]{4}");

    private static final Pattern UTF8_LETTER =
            Pattern.compile("[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}");

    public static TextFile of(Path path) throws IOException {
        String sample;
        try (InputStream in = Files.newInputStream(path)) {
            sample = new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1);
        }
        Optional<Charset> wide = wideCharset(sample);
        if (wide.isPresent() && Files.size(path) % 2 == 1) {
            throw new UnreadableFile(
                    UnreadableFile.Reason.DAMAGED, "The file is cut short in the middle of a character.");
        }
        if (wide.isPresent() || isUtf8(path)) {
            return new TextFile(path, wide.orElse(StandardCharsets.UTF_8), false);
        }
        if (UTF8_LETTER.matcher(sample).results().count()
                > UTF8_LETTER
                        .matcher(sample)
                        .replaceAll("")
                        .chars()
                        .filter(c -> c > 127)
                        .count()) {
            throw new UnreadableFile(
                    UnreadableFile.Reason.DAMAGED,
                    "The text is UTF-8 in part only: it mixes two encodings, or is cut short.");
        }
        int page =
                CYRILLIC.matcher(sample).find() ? 1251 : CENTRAL.matcher(sample).find() ? 1250 : 1252;
        return new TextFile(path, Charset.forName("windows-" + page), true);
    }

    /** Decodes a file's first bytes, which are given as one character each. Only ASCII is sure to come out right. */
    public static String decodeHead(String head) {
        String text = new String(
                head.getBytes(StandardCharsets.ISO_8859_1), wideCharset(head).orElse(StandardCharsets.UTF_8));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Opens the file, and skips any byte-order mark. */
    public BufferedReader open() throws IOException {
        BufferedReader reader = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static Optional<Charset> wideCharset(String head) {
        if (head.startsWith("\u00ff\u00fe\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (head.startsWith("\0\0\u00fe\u00ff")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        int length = Math.min(head.length(), 2000);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (head.startsWith("\u00ff\u00fe") || zeros[1] - zeros[0] > length / 8) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return head.startsWith("\u00fe\u00ff") || zeros[0] - zeros[1] > length / 8
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static boolean isUtf8(Path path) throws IOException {
        try (Reader strict = Files.newBufferedReader(path, StandardCharsets.UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
