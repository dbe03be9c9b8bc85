package org.castella.exchange.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the text form of CSI's tables (.s2k, .$2k): a line {@code TABLE: "NAME"}, then a line of {@code Field=value} for each
 * record. Each table becomes a sheet as in the programs' workbooks: its title, its fields, and its records.
 */
public final class CsiText {
    private static final Pattern START =
            Pattern.compile("(?im)^[ \\t]*TABLE:[ \\t]*\"[^\"\\r\\n]+\"\\s*^[ \\t]*(\\w+|\"[^\"\\r\\n]+\") ?=");
    private static final Pattern TITLE = Pattern.compile("(?i)TABLE:\\s*\"(.*)\"");
    /** A quoted value ends at a quote that the next field or the line's end follows, since it may hold inch marks. */
    private static final Pattern FIELD = Pattern.compile("\\s*+(?:\"([^\"]++)\"|([^\\s=\"]++)) ?=(?:"
            + " ?\"(.*?)\"(?=\\s*+$|\\s++(?:\"[^\"]++\"|[^\\s=\"]++) ?=)|(?=\\s++[^\\s=]++=)| ?(?!\")(\\S*+))");

    private static final String END = "END TABLE DATA";

    private static final Pattern THREE_DECIMALS = Pattern.compile("-?\\d{1,3}[.,]\\d{3}");

    private final String file;
    private final FileLimits limits;
    private final CellStore store;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Map<String, Integer> fields = new LinkedHashMap<>();
    /** The cells of the current table's records, by line. */
    private final Map<Integer, long[]> lines = new LinkedHashMap<>();

    private String title = "";
    private int titleLine;
    private long held;

    private CsiText(String file, FileLimits limits) {
        this.file = file;
        this.limits = limits;
        store = new CellStore(limits);
    }

    /** Whether a file that begins with this text is of the format. */
    public static boolean recognises(String head) {
        return START.matcher(head).find();
    }

    static List<Sheet> read(TextFile text, FileLimits limits) throws IOException {
        CsiText reader = new CsiText(String.valueOf(text.path().getFileName()), limits);
        boolean ended = false;
        try (BufferedReader in = text.open()) {
            StringBuilder record = new StringBuilder();
            int first = 0;
            int number = 0;
            for (String read = in.readLine(); read != null; read = in.readLine()) {
                String line = read.strip();
                number++;
                first = record.isEmpty() ? number : first;
                boolean goesOn = line.endsWith(" _") || line.endsWith("\t_");
                record.append(line, 0, line.length() - (goesOn ? 1 : 0));
                FileLimits.require(record.length(), FileLimits.CELL_CHARACTERS, "characters in one record");
                if (!goesOn && !record.isEmpty()) {
                    ended = line.equalsIgnoreCase(END) || (ended && reader.title.isEmpty());
                    reader.accept(record.toString().strip(), first);
                    record.setLength(0);
                }
            }
        }
        if (!ended || !reader.title.isEmpty()) {
            throw new UnreadableFile(
                    UnreadableFile.Reason.DAMAGED, "The file is cut short: its last line is not " + END + ".");
        }
        return reader.sheets;
    }

    private void accept(String record, int number) throws UnreadableFile {
        Matcher heading = TITLE.matcher(record);
        if (heading.matches() || record.equalsIgnoreCase(END)) {
            endTable();
            title = heading.matches() ? heading.group(1) : "";
            titleLine = number;
        } else if (!title.isEmpty() && !record.startsWith("$") && !record.startsWith(";")) {
            lines.put(number, cells(record, number));
        }
    }

    private long[] cells(String record, int number) throws UnreadableFile {
        Map<Integer, Long> found = new LinkedHashMap<>();
        Matcher field = FIELD.matcher(record);
        for (int at = 0; at < record.length(); at = field.end()) {
            if (!field.region(at, record.length()).lookingAt()) {
                String rest =
                        record.substring(at, Math.min(record.length(), at + 40)).strip();
                throw damaged(number, "has \"" + rest + "\" where Field=value should be");
            }
            String name = field.group(field.group(1) != null ? 1 : 2);
            fields.putIfAbsent(name, fields.size());
            String value = field.group(field.group(3) != null ? 3 : 4);
            if (found.put(fields.get(name), cell(value == null ? "" : value)) != null) {
                throw damaged(number, "gives the field " + name + " twice");
            }
        }
        FileLimits.require(fields.size(), FileLimits.COLUMNS, "fields in one table");
        held += fields.size();
        FileLimits.require(held, limits.cells(), "cells");
        long[] cells = new long[fields.size()];
        Arrays.fill(cells, CellStore.EMPTY);
        found.forEach((column, cell) -> cells[column] = cell);
        return cells;
    }

    /** The decimal mark is the computer's, and there is never a thousands mark. Other values stay text, as names must. */
    private long cell(String value) throws UnreadableFile {
        return THREE_DECIMALS.matcher(value).matches()
                ? store.number(Double.parseDouble(value.replace(',', '.')))
                : store.pack(CellKind.TEXT, value);
    }

    private void endTable() throws UnreadableFile {
        if (!lines.isEmpty()) {
            SheetBuilder sheet = new SheetBuilder(store);
            sheet.set(0, store.pack(CellKind.TEXT, "TABLE:  " + title));
            sheet.endRow(titleLine);
            for (Map.Entry<String, Integer> field : fields.entrySet()) {
                sheet.set(field.getValue(), store.pack(CellKind.TEXT, field.getKey()));
            }
            sheet.endRow(titleLine);
            for (Map.Entry<Integer, long[]> line : lines.entrySet()) {
                for (int column = 0; column < line.getValue().length; column++) {
                    sheet.set(column, line.getValue()[column]);
                }
                sheet.endRow(line.getKey());
            }
            sheets.add(sheet.build(file, "", false));
        }
        fields.clear();
        lines.clear();
    }

    private UnreadableFile damaged(int line, String complaint) {
        return new UnreadableFile(
                UnreadableFile.Reason.DAMAGED, "Line " + line + ", in the table " + title + ", " + complaint + ".");
    }
}
