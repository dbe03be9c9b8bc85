package org.castella.mappers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.exchange.table.Book;
import org.castella.exchange.table.FileLimits;
import org.castella.exchange.table.Sheet;

/** A written sheet, read back as text by its headers. */
public record SheetRows(Sheet sheet, int headerRow) {
    public static SheetRows of(Path workbook, String name, int headerRow) throws IOException {
        return new SheetRows(
                Book.read(workbook, any -> true, FileLimits.USUAL).sheet(name).orElseThrow(), headerRow);
    }

    /** Each row's cells under these headers, joined by "|". */
    public List<String> under(String... headers) {
        return IntStream.range(headerRow + 1, sheet.rowCount())
                .mapToObj(row -> Arrays.stream(headers)
                        .map(header -> sheet.text(row, column(header)))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private int column(String header) {
        return IntStream.range(0, sheet.width(headerRow))
                .filter(column -> sheet.text(headerRow, column).equals(header))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No column is headed " + header));
    }
}
