package org.castella.exchange.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The sheets of one file. A text file has one sheet, except that CSI's text has one for each of its tables.
 *
 * @param guessedEncoding the code page that was assumed for text that is not Unicode; otherwise empty
 */
public record Book(String file, List<Sheet> sheets, String guessedEncoding) {
    /** How an .xls or an encrypted .xlsx begins, one character for each byte. */
    public static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

    private static final int HEAD_BYTES = 8192;

    /** Tells the format by content, and reads only the sheets whose names are wanted. */
    public static Book read(Path path, Predicate<String> wanted, FileLimits limits) throws IOException {
        FileLimits.require(Files.size(path), limits.fileBytes(), "bytes");
        String file = String.valueOf(path.getFileName());
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("PK\3\4")) {
            return new Book(file, XlsxReader.read(path, wanted, limits), "");
        }
        if (start.startsWith(COMPOUND_FILE)) {
            return new Book(file, XlsReader.read(path, wanted, limits), "");
        }
        TextFile text = TextFile.of(path);
        return new Book(
                file,
                CsiText.recognises(TextFile.decodeHead(start))
                        ? CsiText.read(text, limits)
                        : List.of(DelimitedReader.read(text, limits)),
                text.guessed() ? text.charset().name() : "");
    }

    public Optional<Sheet> sheet(String name) {
        return sheets.stream()
                .filter(sheet -> sheet.name().strip().equalsIgnoreCase(name))
                .findFirst();
    }
}
