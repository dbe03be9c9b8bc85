package org.castella.mappers.sap.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;

/** Holds the rows of all the tables, by the kind of table and by the name of what each row is about. */
public final class CsiExport {
    private final List<CsiTable> tables = new ArrayList<>();
    private final Map<TableKind, Map<String, List<Facts.Line>>> lines = new EnumMap<>(TableKind.class);

    /** ETABS's unique names of frames, by storey and label. */
    private final Map<String, String> uniqueNames = new HashMap<>();

    public CsiExport(List<Table> given, Problems problems) {
        Map<String, String> systems = new HashMap<>();
        for (Table table : given) {
            if (TableList.kind(table.header()) == TableKind.CONTROL) {
                table.forEachRow(problems, row -> {
                    // An ETABS workbook is in the display units, whatever this table says.
                    if (table.sheet().isTextFile()
                            || !row.text(table.header().find("programname")).startsWith("ETABS")) {
                        systems.put(table.book().file(), row.text(table.header().find("currunits")));
                    }
                });
            }
        }
        given.forEach(table -> tables.add(new CsiTable(
                table,
                TableList.kind(table.header()),
                systems.getOrDefault(table.book().file(), ""))));
        // Those with unique names first, so that the others' labels can be looked up.
        tables.stream()
                .filter(table -> table.kind != TableKind.OTHER)
                .sorted(Comparator.comparing(table -> !table.header().has("uniquename")))
                .forEach(table -> Table.readEach(List.of(table.table), problems, unused -> index(table, problems)));
    }

    /** An ETABS label repeats on every storey, so without a unique name the storey is part of it. */
    public static Function<Row, String> frameName(Header header) {
        TableColumn unique = RowSubject.FRAME.key(header);
        return unique.present() ? row -> row.name(unique) : label(header);
    }

    public List<CsiTable> tables() {
        return tables;
    }

    /** In the order of the tables. */
    public Set<String> names(TableKind... kinds) {
        Set<String> names = new LinkedHashSet<>();
        for (TableKind kind : kinds) {
            names.addAll(lines.getOrDefault(kind, Map.of()).keySet());
        }
        return names;
    }

    public Facts about(String name, TableKind... kinds) {
        return new Facts(Arrays.stream(kinds)
                .flatMap(kind -> lines.getOrDefault(kind, Map.of()).getOrDefault(name, List.of()).stream())
                .toList());
    }

    /** Of a table about the whole model. */
    public Facts about(TableKind kind) {
        return about("", kind);
    }

    /** The name of what each row of a table is about. */
    Function<Row, String> namer(Header header, RowSubject subject) {
        if (subject == RowSubject.FRAME) {
            Function<Row, String> name = frameName(header);
            return subject.key(header).present() ? name : name.andThen(label -> uniqueNames.getOrDefault(label, label));
        }
        TableColumn key = subject.key(header);
        return subject == RowSubject.MODEL ? row -> "" : row -> row.name(key);
    }

    private static Function<Row, String> label(Header header) {
        TableColumn label = header.find("beam", "column", "brace", "label", "objectlabel");
        TableColumn storey = header.find("story");
        return row -> storey.present() ? row.name(storey) + "/" + row.name(label) : row.name(label);
    }

    private void index(CsiTable table, Problems problems) {
        Header header = table.header();
        RowSubject subject = table.kind.subject;
        if ((subject == RowSubject.AREA
                        || table.kind == TableKind.JOINT_DIAPHRAGMS
                        || table.kind == TableKind.DIAPHRAGMS)
                && !subject.key(header).present()) {
            // Areas and diaphragms without unique names cannot be placed, and so hold nothing.
            return;
        }
        Function<Row, String> namer = namer(header, subject);
        boolean labelled = subject == RowSubject.FRAME
                && header.hasAll("story", "uniquename")
                && header.has("beam", "column", "brace", "label");
        Function<Row, String> label = label(header);
        TableColumn type = table.kind == TableKind.ELEMENTS ? header.find("objecttype") : TableColumn.ABSENT;
        Map<String, List<Facts.Line>> own = lines.computeIfAbsent(table.kind, unused -> new LinkedHashMap<>());
        table.table.forEachRow(problems, row -> {
            boolean remark = table.table.isCaption(row)
                    && (table.kind == TableKind.FORCES || header.title().isEmpty());
            if (!remark && row.text(type).matches("(?i)|frame|beam|column|brace")) {
                String name = namer.apply(row);
                List<Facts.Line> known = own.computeIfAbsent(name, unused -> new ArrayList<>());
                if (labelled && known.isEmpty()) {
                    uniqueNames.put(label.apply(row), name);
                }
                known.add(new Facts.Line(table, row));
            }
        });
    }
}
