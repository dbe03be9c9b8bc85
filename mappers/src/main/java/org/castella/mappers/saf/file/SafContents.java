package org.castella.mappers.saf.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.exchange.table.Sheet;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.vocabulary.Treatment;
import org.castella.mappers.vocabulary.Vocabulary;

/**
 * Compares each sheet, column and enumerated value with the list of what SAF can say, and reports what is not honoured.
 */
public final class SafContents {
    private static final Vocabulary LIST = Vocabulary.of("saf");
    private static final String VALUES = "Values of ";
    private static final Set<String> TABLES = LIST.entries().stream()
            .map(entry -> TableColumn.keyOf(entry.table()))
            .collect(Collectors.toSet());

    /** A column that needs a look in each row; {@code values} names the list of its values, if it has one. */
    private record WatchedColumn(TableColumn column, Treatment treatment, String values, Map<String, Treatment> seen) {}

    private final String sheet;
    private final Treatment ofSheet;
    private final List<WatchedColumn> watched;
    private final SafGaps gaps;

    SafContents(Header header, SafGaps gaps) {
        this.gaps = gaps;
        sheet = header.sheetName();
        ofSheet = LIST.treatment(sheet);
        watched = ofSheet == Treatment.INCOMPLETE
                ? List.of()
                : header.columns().stream()
                        .map(this::watched)
                        .filter(one -> !one.values().isEmpty() || isGap(one.treatment()))
                        .toList();
    }

    public static boolean isListed(String sheet) {
        return LIST.find(sheet, "").isPresent();
    }

    public static boolean isHarmless(String sheet) {
        return LIST.treatment(sheet) == Treatment.HARMLESS;
    }

    /** The sheet Model has a setting in each row. */
    public static void lookAtModel(Sheet model, SafGaps gaps) {
        SafConventions.settings(model).forEach((name, value) -> {
            String values = values("Model", name);
            if (isGap(LIST.treatment("Model", name)) || (!values.isEmpty() && isGap(LIST.treatment(values, value)))) {
                gaps.onAll(unknown("the setting \"" + name + "\" as \"" + value + "\"")
                        .at(model.place()));
            }
        });
    }

    public static Note unknown(String what) {
        return SafNote.SAF_CONTENT_UNKNOWN.note("The file has " + what + ", which Castella does not know.");
    }

    void lookAt(SafRow row) {
        if (isGap(ofSheet)) {
            gap(row, ofSheet, "the sheet " + sheet, row.row().place());
        }
        for (WatchedColumn one : watched) {
            if (row.row().isEmpty(one.column())) {
                continue;
            }
            String column = "the column \"" + one.column().label() + "\" of " + sheet;
            String value = row.row().shown(one.column());
            if (isGap(one.treatment())) {
                gap(row, one.treatment(), column, row.row().place(one.column()));
                continue;
            }
            Treatment treatment = one.seen().computeIfAbsent(value, unused -> LIST.treatment(one.values(), value));
            if (isGap(treatment)) {
                gap(row, treatment, "\"" + value + "\" in " + column, row.row().place(one.column()));
            }
        }
    }

    private void gap(SafRow row, Treatment treatment, String what, String place) {
        gaps.unanalysed(row, "the effect of " + what);
        if (treatment == Treatment.INCOMPLETE) {
            gaps.incomplete(row, what, unknown(what).at(place));
        }
    }

    /** Columns that repeat are listed once, without their number. */
    private WatchedColumn watched(TableColumn column) {
        String name = LIST.find(sheet, column.key()).isPresent()
                ? column.key()
                : column.key().replaceAll("\\d+$", "");
        Treatment treatment = LIST.treatment(sheet, name);
        return new WatchedColumn(
                column, treatment, treatment == Treatment.USED ? values(sheet, name) : "", new HashMap<>());
    }

    private static String values(String sheet, String column) {
        String name = SafRow.DIRECTIONS.contains(column) ? "ux to fiz" : column;
        return Stream.of(VALUES + name + " in " + sheet, VALUES + name)
                .filter(table -> TABLES.contains(TableColumn.keyOf(table)))
                .findFirst()
                .orElse("");
    }

    private static boolean isGap(Treatment treatment) {
        return treatment == Treatment.UNANALYSED || treatment == Treatment.INCOMPLETE;
    }
}
