package org.castella.mappers.sap.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.structure.Bar;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.vocabulary.Treatment;
import org.castella.mappers.vocabulary.Vocabulary;

/** Finds, by the list of tables, what the export says and Castella does not honour, and which frames that touches. */
public final class Omissions {
    /** With these values, a field that cannot be honoured asks for nothing. */
    private static final Pattern UNSET = Pattern.compile("(?i)no|false|none|n\\.?/?a\\.?|default|program determined");

    private record Target(RowSubject subject, String name) {}

    private final CsiExport export;

    /** One note for each message, at its first row. */
    private final Map<Target, Map<String, Note>> notes = new HashMap<>();

    private final Set<String> unanalysed = new LinkedHashSet<>();

    public Omissions(CsiExport export, Problems problems) {
        this.export = export;
        for (CsiTable table : export.tables()) {
            Table.readEach(List.of(table.table), problems, unused -> examine(table));
        }
    }

    /** The titles of the tables whose effect only the program's own forces hold. */
    public Set<String> unanalysed() {
        return unanalysed;
    }

    public List<Note> touching(Bar bar) {
        return Stream.of(
                        new Target(RowSubject.MODEL, ""),
                        new Target(RowSubject.FRAME, bar.name()),
                        new Target(RowSubject.JOINT, bar.start().node()),
                        new Target(RowSubject.JOINT, bar.end().node()),
                        new Target(RowSubject.SECTION, bar.labels().section()),
                        new Target(RowSubject.MATERIAL, bar.labels().material()))
                .flatMap(target -> notes.getOrDefault(target, Map.of()).values().stream())
                .toList();
    }

    private void examine(CsiTable table) {
        Header header = table.header();
        Optional<String> line = TableList.line(header);
        Treatment treatment = TableList.treatment(header);
        if (treatment == Treatment.INCOMPLETE) {
            String message = "The table \"" + table.title() + "\" "
                    + (line.isPresent() ? "says what Castella cannot honour." : "is not known to Castella.");
            forEachRow(table, (row, target) -> add(target, message, row.place()));
            return;
        }
        if (treatment == Treatment.UNANALYSED && table.table.firstRow() < table.table.endRow()) {
            unanalysed.add(table.title());
        }
        for (TableColumn column : header.columns()) {
            Optional<Vocabulary.Entry> listed = TableList.field(line.orElseThrow(), column);
            // A table without a title has been through a user's hands, and its other columns are theirs.
            if (listed.map(entry -> entry.treatment() == Treatment.INCOMPLETE)
                    .orElse(!header.title().isEmpty())) {
                String message = "The field \"" + column.label() + "\" of the table \"" + table.title() + "\" "
                        + listed.map(entry -> "is set. " + entry.remark()).orElse("is not known to Castella.");
                forEachRow(table, (row, target) -> {
                    if (!row.isEmpty(column) && !(listed.isPresent() && isUnset(row, column))) {
                        add(target, message, row.place(column));
                    }
                });
            }
        }
    }

    private static boolean isUnset(Row row, TableColumn column) {
        return UNSET.matcher(row.shown(column)).matches() || row.sheet().number(row.index(), column.index()) == 0;
    }

    private void forEachRow(CsiTable table, BiConsumer<Row, Target> reader) {
        RowSubject subject = subject(table);
        Function<Row, String> namer = export.namer(table.header(), subject);
        for (int i = table.table.firstRow(); i < table.table.endRow(); i++) {
            Row row = new Row(table.table.sheet(), i);
            Target target;
            try {
                target = new Target(subject, namer.apply(row));
            } catch (InputException unnamed) {
                target = new Target(RowSubject.MODEL, "");
            }
            reader.accept(row, target);
        }
    }

    /** What leads from a row to frames; the whole model where nothing does. */
    private static RowSubject subject(CsiTable table) {
        Header header = table.header();
        if (table.kind != TableKind.OTHER) {
            return switch (table.kind.subject) {
                case FRAME, JOINT, SECTION, MATERIAL -> table.kind.subject;
                default -> RowSubject.MODEL;
            };
        }
        String title = TableColumn.keyOf(header.title());
        if (header.has("frame") || (header.has("uniquename") && title.matches("(frame|beam|column|brace|steel).*"))) {
            return RowSubject.FRAME;
        }
        if (header.has("joint") || (header.has("uniquename") && title.matches("(joint|point).*"))) {
            return RowSubject.JOINT;
        }
        if (header.has("sectionname")) {
            return RowSubject.SECTION;
        }
        return title.startsWith("material") && header.has("material") ? RowSubject.MATERIAL : RowSubject.MODEL;
    }

    private void add(Target target, String message, String place) {
        notes.computeIfAbsent(target, unused -> new LinkedHashMap<>())
                .putIfAbsent(message, SapNote.SAP_NOT_HONOURED.note(message).at(place));
    }
}
