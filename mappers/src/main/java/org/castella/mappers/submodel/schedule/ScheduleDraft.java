package org.castella.mappers.submodel.schedule;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.castella.exchange.xlsx.content.TableSheet;
import org.castella.mappers.submodel.SheetDraft;

/** The schedule as it is filled. A table with no rows gets no sheet. */
final class ScheduleDraft {
    private final Map<ScheduleTable, SheetDraft> sheets = new EnumMap<>(ScheduleTable.class);

    void add(ScheduleTable table, Object... values) {
        sheets.computeIfAbsent(table, ScheduleTable::draft).add(values);
    }

    List<TableSheet> done() {
        return sheets.values().stream().map(SheetDraft::sheet).toList();
    }
}
