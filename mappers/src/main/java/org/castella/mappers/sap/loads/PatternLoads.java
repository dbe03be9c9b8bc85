package org.castella.mappers.sap.loads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.CsiTable;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;

/** The rows of all the tables that put loads into patterns, whatever those act on. */
public final class PatternLoads {
    private static final Pattern TITLES = Pattern.compile(
            "(frame|joint|area|shell|cable|link|tendon|solid)(uniform)?load.*|auto(seismic|wind|wave).*|loadpatterndefinitionsauto.*");

    private final Map<String, List<Facts.Line>> rows = new LinkedHashMap<>();

    public PatternLoads(CsiExport export) {
        for (CsiTable table : export.tables()) {
            String title = TableColumn.keyOf(table.title());
            if (!TITLES.matcher(title).matches()) {
                continue;
            }
            String key = title.startsWith("loadpattern") ? "name" : "loadpat|loadpattern";
            TableColumn pattern = table.header().columns().stream()
                    .filter(column -> column.key().matches(key))
                    .findFirst()
                    .orElse(TableColumn.ABSENT);
            for (int i = table.table.firstRow(); i < table.table.endRow(); i++) {
                Row row = new Row(table.table.sheet(), i);
                if (!row.isEmpty(pattern)) {
                    rows.computeIfAbsent(row.shown(pattern), unused -> new ArrayList<>())
                            .add(new Facts.Line(table, row));
                }
            }
        }
    }

    Set<String> patterns() {
        return new LinkedHashSet<>(rows.keySet());
    }

    Facts of(String pattern) {
        return new Facts(rows.getOrDefault(pattern, List.of()));
    }
}
