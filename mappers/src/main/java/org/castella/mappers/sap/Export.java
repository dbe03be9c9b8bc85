package org.castella.mappers.sap;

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
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;

/** Holds the rows of all the tables, by the kind of table and by the name of what each row is about. */
final class Export {
    private final List<CsiTable> tables = new ArrayList<>();
    private final Map<Kind, Map<String, List<Facts.Line>>> lines = new EnumMap<>(Kind.class);

    /** ETABS's unique names of frames, by storey and label. */
    private final Map<String, String> uniqueNames = new HashMap<>();

    Export(List<Table> given, Problems problems) {
        Map<String, String> systems = new HashMap<>();
        for (Table table : given) {
            if (TableList.kind(table.header()) == Kind.CONTROL) {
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
                .filter(table -> table.kind != Kind.OTHER)
                .sorted(Comparator.comparing(table -> !table.header().has("uniquename")))
                .forEach(table -> Table.readEach(List.of(table.table), problems, unused -> index(table, problems)));
    }

    /** An ETABS label repeats on every storey, so without a unique name the storey is part of it. */
    static Function<Row, String> frameName(Header header) {
        Column unique = Subject.FRAME.key(header);
        return unique.present() ? row -> row.name(unique) : label(header);
    }

    List<CsiTable> tables() {
        return tables;
    }

    /** In the order of the tables. */
    Set<String> names(Kind... kinds) {
        Set<String> names = new LinkedHashSet<>();
        for (Kind kind : kinds) {
            names.addAll(lines.getOrDefault(kind, Map.of()).keySet());
        }
        return names;
    }

    Facts about(String name, Kind... kinds) {
        return new Facts(Arrays.stream(kinds)
                .flatMap(kind -> lines.getOrDefault(kind, Map.of()).getOrDefault(name, List.of()).stream())
                .toList());
    }

    /** Of a table about the whole model. */
    Facts about(Kind kind) {
        return about("", kind);
    }

    /** The name of what each row of a table is about. */
    Function<Row, String> namer(Header header, Subject subject) {
        if (subject == Subject.FRAME) {
            Function<Row, String> name = frameName(header);
            return subject.key(header).present() ? name : name.andThen(label -> uniqueNames.getOrDefault(label, label));
        }
        Column key = subject.key(header);
        return subject == Subject.MODEL ? row -> "" : row -> row.name(key);
    }

    private static Function<Row, String> label(Header header) {
        Column label = header.find("beam", "column", "brace", "label", "objectlabel");
        Column storey = header.find("story");
        return row -> storey.present() ? row.name(storey) + "/" + row.name(label) : row.name(label);
    }

    private void index(CsiTable table, Problems problems) {
        Header header = table.header();
        Subject subject = table.kind.subject;
        if ((subject == Subject.AREA || table.kind == Kind.JOINT_DIAPHRAGMS || table.kind == Kind.DIAPHRAGMS)
                && !subject.key(header).present()) {
            // Areas and diaphragms without unique names cannot be placed, and so hold nothing.
            return;
        }
        Function<Row, String> namer = namer(header, subject);
        boolean labelled = subject == Subject.FRAME
                && header.hasAll("story", "uniquename")
                && header.has("beam", "column", "brace", "label");
        Function<Row, String> label = label(header);
        Column type = table.kind == Kind.ELEMENTS ? header.find("objecttype") : Column.ABSENT;
        Map<String, List<Facts.Line>> own = lines.computeIfAbsent(table.kind, unused -> new LinkedHashMap<>());
        table.table.forEachRow(problems, row -> {
            boolean remark = table.table.isCaption(row)
                    && (table.kind == Kind.FORCES || header.title().isEmpty());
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
