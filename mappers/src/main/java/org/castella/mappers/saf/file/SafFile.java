package org.castella.mappers.saf.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;

/** The sheets of a SAF model. A row that cannot be read concerns only what depends on it. */
public final class SafFile {
    public static final String RESULTS = "ResultInternalForce1D";

    /** A wrong header on one of these sheets stops the reading, since nothing could be said of any member. */
    private static final Set<String> VITAL = Set.of(SafReference.NODES, SafReference.MEMBERS, RESULTS);

    private final Map<String, List<Table>> sheets = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();
    private final SafGaps gaps = new SafGaps();
    private final SafConventions conventions;
    private final Problems problems;

    public SafFile(List<Table> tables, Problems problems) {
        this.problems = problems;
        tables.forEach(
                table -> sheets.computeIfAbsent(TableColumn.keyOf(table.sheet().name()), unused -> new ArrayList<>())
                        .add(table));
        conventions = SafConventions.of(tables.stream().map(Table::book).toList(), problems);
    }

    public Problems problems() {
        return problems;
    }

    public SafGaps gaps() {
        return gaps;
    }

    public List<Table> tables(String sheet) {
        return sheets.getOrDefault(TableColumn.keyOf(sheet), List.of());
    }

    /** Reads each row of a sheet. A bad row leaves the members that it touches incomplete. */
    public void each(String sheet, Consumer<SafRow> reader) {
        each(sheet, reader, this::unread);
    }

    /** For rows that only the built-in analysis needs. */
    public void eachForAnalysis(String sheet, Consumer<SafRow> reader) {
        each(sheet, reader, (row, fault) -> gaps.unanalysed(row, row.title() + " (" + cause(fault) + ")"));
    }

    public void each(String sheet, Consumer<SafRow> reader, BiConsumer<SafRow, Note> ifBad) {
        read.add(TableColumn.keyOf(sheet));
        for (Table table : tables(sheet)) {
            Map<String, TableColumn> columns = new HashMap<>();
            SafContents contents = new SafContents(table.header(), gaps);
            table.forEachRow(problems, cells -> {
                if (table.isCaption(cells)) {
                    return;
                }
                SafRow row = new SafRow(cells, table.header(), conventions, columns);
                contents.lookAt(row);
                try {
                    reader.accept(row);
                } catch (InputException refusal) {
                    Note fault = refusal.problems().get(0);
                    if (fault.kind() == TableNote.BAD_HEADER && VITAL.contains(sheet)) {
                        throw refusal;
                    }
                    ifBad.accept(row, fault);
                }
            });
        }
    }

    public void unread(SafRow row, Note fault) {
        gaps.incomplete(
                row,
                row.title(),
                SafNote.SAF_ROW_UNREAD
                        .note(row.title() + " cannot be read. " + fault.message())
                        .at(fault.place()));
        gaps.unanalysed(row, "the effect of " + row.title() + ", which cannot be read");
    }

    /** Compares the sheets that nothing has read with the list of what the format can say. */
    public void lookAtTheRest() {
        for (String sheet : sheets.keySet()) {
            if (!read.contains(sheet)) {
                each(sheet, row -> {});
            }
        }
    }

    private static String cause(Note fault) {
        return fault.place() + ": " + fault.message().replaceAll("\\.$", "");
    }
}
