package org.castella.mappers.sap.export;

import java.util.HashMap;
import java.util.Map;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;

/** One table of an export, with its kind and its units. */
public final class CsiTable {
    public final Table table;
    public final TableKind kind;

    /** The current units of the table's file, such as "KN, m, C"; empty if they are not known. */
    private final String system;

    private final Map<TableColumn, Double> sizes = new HashMap<>();

    CsiTable(Table table, TableKind kind, String system) {
        this.table = table;
        this.kind = kind;
        this.system = system;
    }

    public Header header() {
        return table.header();
    }

    public String title() {
        return header().title().isEmpty() ? kind.listedAs : header().title();
    }

    /** For a field that states none. */
    public String usualUnit(FieldQuantity quantity) {
        return quantity.unitIn(system);
    }

    public double size(TableColumn column, FieldQuantity quantity) {
        return sizes.computeIfAbsent(column, unused -> {
            String stated = column.unit().isEmpty() && quantity == FieldQuantity.LENGTH
                    ? header().find("station").unit()
                    : column.unit();
            String unit = stated.isEmpty() ? usualUnit(quantity) : stated;
            return quantity.size(unit)
                    .orElseThrow(() -> header().error("The field \"" + column.label() + "\" "
                            + (unit.isEmpty()
                                    ? "gives no unit, and the file has no table Program Control to tell it."
                                    : "has the unknown unit \"" + unit + "\".")));
        });
    }
}
