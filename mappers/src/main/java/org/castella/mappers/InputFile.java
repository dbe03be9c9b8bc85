package org.castella.mappers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file that the user gave.
 *
 * @param head its first bytes, one character each (ISO 8859-1), by which to recognise it
 */
public record InputFile(Path path, String head) {
    private static final int HEAD_BYTES = 8192;

    public static InputFile of(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new InputFile(path, new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
        }
    }

    /** Without folders, as messages name it. */
    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** The name without its extension, and without the mark of an earlier check. */
    public String stem() {
        return name().replaceFirst("(?i)(\\.checked)?\\.[^.]*$", "");
    }

    public boolean isZip() {
        return head.startsWith("PK");
    }
}
