package org.castella.mappers.plain;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.input.Model;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableMapper;
import org.castella.mappers.table.TableNote;
import org.castella.mappers.table.UnitKind;
import org.castella.mappers.table.forces.ForceColumns;
import org.castella.mappers.table.forces.NamedForces;
import org.castella.mappers.table.limitstates.LimitStateWords;

/** Reads a table of member, x, combination, N, Vy, Vz, Mx, My and Mz, in the engine's own signs. */
public final class PlainTable implements TableMapper {
    private static final List<ForceColumns.Name> NAMES = List.of(
            ForceColumns.Name.of("N", 1, "ned"),
            ForceColumns.Name.of("Vy", 1, "vyed"),
            ForceColumns.Name.of("Vz", 1, "vzed"),
            ForceColumns.Name.of("Mx", 1, "mxed", "mt"),
            ForceColumns.Name.of("My", 1, "myed"),
            ForceColumns.Name.of("Mz", 1, "mzed"));
    /** No beam is this short in millimetres, and none longer in metres. */
    private static final double LONGEST_IN_METRES = 100;

    @Override
    public boolean recognises(Header header) {
        return header.has("member", "bar")
                && header.has("x")
                && header.has("n", "ned", "vz", "vzed", "my", "myed")
                && header.has("combination", "case");
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        NamedForces forces = new NamedForces();
        Table.readEach(tables, problems, table -> read(table, forces, problems));
        return forces.addedTo(soFar, tables.get(0).place(), problems);
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        TableColumn member = table.header().find("member", "bar");
        return Optional.of(row -> table.isCaption(row) ? Optional.empty() : Optional.of(row.name(member)));
    }

    private static void read(Table table, NamedForces forces, Problems problems) {
        Header header = table.header();
        TableColumn member = header.find("member", "bar");
        TableColumn x = header.find("x");
        TableColumn combination = header.find("combination", "case");
        TableColumn type = header.find("limitstate", "type");
        TableColumn envelope = header.find("envelope");
        TableColumn length = header.find("length", "span");
        TableColumn section = header.find("section");
        TableColumn steel = header.find("steel", "material");
        ForceColumns columns = new ForceColumns(header, NAMES, "kN", "kNm");
        boolean small = IntStream.range(table.firstRow(), table.endRow())
                .noneMatch(row -> table.sheet().number(row, x.index()) > LONGEST_IN_METRES);
        String lengthUnit = !x.unit().isEmpty() ? x.unit() : small ? "m" : "mm";
        double unit = UnitKind.LENGTH.of(x, header, lengthUnit);
        double spanUnit = UnitKind.LENGTH.of(length, header, lengthUnit);
        if (x.unit().isEmpty()
                || columns.present().stream().anyMatch(column -> column.unit().isEmpty())) {
            problems.add(TableNote.UNITS_ASSUMED
                    .note("Where a header gives no unit, x was read in " + lengthUnit
                            + ", forces in kN and moments in kNm.")
                    .at(table.place()));
        }
        table.forEachRow(problems, row -> {
            if (table.isCaption(row)) {
                return;
            }
            forces.guard(row.name(member), () -> {
                String kind = row.text(type);
                boolean simple = kind.matches("(?i)(load ?)?case");
                Optional<LimitState> stated = LimitStateWords.named(kind);
                if (!kind.isEmpty() && !simple && stated.isEmpty()) {
                    throw row.error(type, "is not ULS, SLS or case");
                }
                String side = row.text(envelope).toLowerCase(Locale.ROOT);
                if (!side.matches("max|min|")) {
                    throw row.error(envelope, "is not max or min");
                }
                forces.add(
                        row,
                        columns,
                        row.name(member),
                        unit * row.number(x),
                        new NamedForces.Case(row.name(combination), simple, stated, side));
                forces.describe(row, row.name(member), length, spanUnit, section, steel);
            });
        });
    }
}
