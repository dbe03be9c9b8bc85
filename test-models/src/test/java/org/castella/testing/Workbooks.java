package org.castella.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Reads workbooks with Apache POI, which shares no code with our writer. */
public final class Workbooks {
    private Workbooks() {}

    public static Workbook open(Path file) throws IOException {
        return WorkbookFactory.create(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    /** The rows below the first that holds the header, each by its headers. A value is a Double or a String. */
    public static List<Map<String, Object>> table(Path file, String sheet, String header) throws IOException {
        List<Map<String, Object>> table = new ArrayList<>();
        Map<Integer, String> headers = Map.of();
        try (Workbook book = open(file)) {
            for (Row row : book.getSheet(sheet)) {
                Map<Integer, String> texts = new HashMap<>();
                Map<String, Object> values = new HashMap<>();
                for (Cell cell : row) {
                    texts.put(cell.getColumnIndex(), cell.toString());
                    values.put(
                            headers.getOrDefault(cell.getColumnIndex(), ""),
                            cell.getCellType() == CellType.NUMERIC
                                    ? cell.getNumericCellValue()
                                    : cell.getStringCellValue());
                }
                if (!headers.isEmpty()) {
                    table.add(values);
                } else if (texts.containsValue(header)) {
                    headers = texts;
                }
            }
        }
        return table;
    }
}
