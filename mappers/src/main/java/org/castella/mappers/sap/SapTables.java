package org.castella.mappers.sap;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.ForceColumns;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Measure;
import org.castella.mappers.table.Models;
import org.castella.mappers.table.NamedForces;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableMapper;

/** Reads the frame forces of SAP2000 and ETABS, with the tables that give lengths and sections. */
public final class SapTables implements TableMapper {
    /** Axis 2 is the engine's z and axis 3 its -y. M3 sags, M2 stretches the -3 side, and each shear is minus its moment's slope. */
    private static final List<ForceColumns.Name> NAMES = List.of(
            ForceColumns.Name.of("P", 1),
            ForceColumns.Name.of("V3", 1),
            ForceColumns.Name.of("V2", -1),
            ForceColumns.Name.of("T", 1),
            ForceColumns.Name.of("M3", 1),
            ForceColumns.Name.of("M2", -1));

    private static final String[] SECTION = {"analsect", "analysissection", "sectionproperty", "section", "size"};
    private static final Pattern SIDE = Pattern.compile("(?i)(.*\\S)\\s+(max|min)");

    @Override
    public boolean recognises(Header header) {
        return (hasForces(header) && header.has("frame", "uniquename", "beam", "column", "brace"))
                || (header.has("frame", "uniquename")
                        && header.has(
                                "analsect",
                                "analysissection",
                                "sectionproperty",
                                "jointi",
                                "uniquepti",
                                "complimit",
                                "compressionlimit"));
    }

    @Override
    public Model read(List<Table> tables, Model soFar, Problems problems) {
        NamedForces forces = new NamedForces();
        Models.readEach(tables, problems, table -> {
            Header header = table.header();
            Function<Row, String> frame = frameName(header);
            Column length = header.find("length");
            double unit =
                    Measure.LENGTH.of(length, header, header.find("station").unit());
            Column section = header.find(SECTION);
            Column material = header.find("matprop", "material");
            Column start = header.find("jointi", "uniquepti");
            Column end = header.find("jointj", "uniqueptj");
            BiConsumer<Row, String> results = hasForces(header) ? forceReader(header, forces) : (row, name) -> {};
            Predicate<Row> tie = withoutCompression(header);
            table.forEachRow(problems, row -> {
                if (table.isCaption(row)) {
                    return;
                }
                String name = frame.apply(row);
                results.accept(row, name);
                forces.describe(row, name, length, unit, section, material);
                if (tie.test(row)) {
                    forces.takesOnlyTension(name);
                }
                if (start.present()) {
                    forces.join(row, name, row.name(start), row.name(end));
                }
            });
        });
        return forces.addedTo(soFar, tables.get(0).place(), problems);
    }

    @Override
    public Optional<Function<Row, Optional<String>>> barOfRow(Table table) {
        return Optional.of(frameName(table.header()).andThen(Optional::of));
    }

    private static boolean hasForces(Header header) {
        return header.has("station") && header.has("v2", "m3");
    }

    /** Whether a row sets a compression limit of zero. SAP2000's CompLimit says if there is one; ETABS's is its value. */
    private static Predicate<Row> withoutCompression(Header header) {
        Column included = header.find("includecompressionlimit", "includecomp");
        Column named = header.find("complimit", "compressionlimit");
        Column limited = included.present() ? included : named;
        Column limit = included.present() ? named : header.find("compression");
        return row -> row.text(limited).matches("(?i)yes|true") && (row.isEmpty(limit) || row.number(limit) == 0);
    }

    /** An ETABS label repeats on every storey, so without a unique name the storey is part of it. */
    private static Function<Row, String> frameName(Header header) {
        Column unique = header.find("frame", "uniquename");
        Column label = unique.present() ? unique : header.find("beam", "column", "brace");
        Column storey = unique.present() ? Column.ABSENT : header.find("story");
        return row -> storey.present() ? row.name(storey) + "/" + row.name(label) : row.name(label);
    }

    private static BiConsumer<Row, String> forceReader(Header header, NamedForces forces) {
        ForceColumns columns = new ForceColumns(header, NAMES, "", "");
        Column station = header.find("station");
        double unit = Measure.LENGTH.of(station, header);
        Column output = header.require("OutputCase", "loadcasecombo");
        Column type = header.find("casetype");
        Column stepType = header.find("steptype");
        Column step = header.find("stepnum", "stepnumber");
        return (row, frame) -> {
            String name = row.name(output);
            String side = row.text(stepType).toLowerCase(Locale.ROOT);
            Matcher inName = SIDE.matcher(name);
            if (!stepType.present() && inName.matches()) {
                name = inName.group(1);
                side = inName.group(2).toLowerCase(Locale.ROOT);
            }
            boolean envelope = side.equals("max") || side.equals("min");
            if (!envelope && !side.isEmpty()) {
                name = (name + "/" + row.text(stepType) + " " + row.text(step)).strip();
            }
            // A nonlinear static case holds factored loads, since its results cannot be combined.
            boolean simple = !row.isEmpty(type) && !Column.keyOf(row.text(type)).matches("comb.*|non(linear)?static");
            forces.add(
                    row,
                    columns,
                    frame,
                    unit * row.number(station),
                    new NamedForces.Case(name, simple, Optional.empty(), envelope ? side : ""));
        };
    }
}
