package org.castella.engine.base.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A table that lies beside a class: UTF-8, cells between semicolons, and comments on lines that begin with #. */
public final class DataFile {
    private DataFile() {}

    /** Each row has that many cells, stripped. The last may hold semicolons. */
    public static List<List<String>> rows(Class<?> beside, String name, int cells) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> row(name, line, cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads a table of two cells, a key and its value. The lookup that it returns refuses a key that the table lacks. */
    public static UnaryOperator<String> byKey(Class<?> beside, String name) {
        Map<String, String> values =
                rows(beside, name, 2).stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
        return key -> Objects.requireNonNull(values.get(key), () -> name + " has no row " + key);
    }

    private static List<String> row(String name, String line, int cells) {
        String[] row = line.split(";", cells);
        if (row.length != cells) {
            throw new IllegalStateException(name + " needs " + cells + " cells in: " + line);
        }
        return Arrays.stream(row).map(String::strip).toList();
    }
}
