package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Table;

/** The sheets of a SAF model, and what of it the built-in analysis cannot follow. */
final class SafFile {
    private final Map<String, List<Table>> sheets = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> unmodelled = new LinkedHashSet<>();
    private final Conventions conventions;
    private final Problems problems;

    SafFile(List<Table> tables, Problems problems) {
        this.problems = problems;
        tables.forEach(
                table -> sheets.computeIfAbsent(Column.keyOf(table.sheet().name()), unused -> new ArrayList<>())
                        .add(table));
        conventions = Conventions.of(tables.stream().map(Table::book).toList(), problems);
    }

    Problems problems() {
        return problems;
    }

    List<Table> tables(String sheet) {
        return sheets.getOrDefault(Column.keyOf(sheet), List.of());
    }

    void each(String sheet, Consumer<SafRow> reader) {
        read.add(Column.keyOf(sheet));
        for (Table table : tables(sheet)) {
            Map<String, Column> columns = new HashMap<>();
            table.forEachRow(problems, row -> {
                if (!table.isCaption(row)) {
                    reader.accept(new SafRow(row, table.header(), conventions, columns));
                }
            });
        }
    }

    /** The names of the sheets not read so far. */
    List<String> unread() {
        return sheets.entrySet().stream()
                .filter(sheet -> !read.contains(sheet.getKey()))
                .map(sheet -> sheet.getValue().get(0).sheet().name())
                .toList();
    }

    /** Something that changes the forces under every load. */
    void cannotModel(String what) {
        unmodelled.add(what);
    }

    Set<String> unmodelled() {
        return unmodelled;
    }
}
