package org.castella.mappers.saf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.structure.Fixity;
import org.castella.exchange.table.NumberText;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Measure;
import org.castella.mappers.table.Row;

/** One object of a SAF sheet. Columns are named as in the specification, without their units. */
record SafRow(Row row, Header header, Conventions conventions, Map<String, Column> columns) {
    private static final List<String> DIRECTIONS = List.of("ux", "uy", "uz", "fix", "fiy", "fiz");
    private static final List<String> STIFFNESSES = List.of("X", "Y", "Z", "Fix", "Fiy", "Fiz");

    Column column(String name) {
        return columns.computeIfAbsent(name, unused -> header.find(Column.keyOf(name)));
    }

    Column required(String name) {
        return column(name).present() ? column(name) : header.require(name);
    }

    String text(String column) {
        return row.text(column(column));
    }

    String name(String column) {
        return row.name(required(column));
    }

    String name() {
        return name("Name");
    }
    /** An enumeration's value as a key; empty if not given. */
    String choice(String column) {
        return Column.keyOf(text(column));
    }

    double plain(String column, double ifEmpty) {
        return row.number(column(column), ifEmpty);
    }

    double unit(String column, Measure measure) {
        return measure.of(column(column), header, conventions.usual(measure));
    }

    double quantity(String column, Measure measure) {
        return row.number(required(column)) * unit(column, measure);
    }

    double quantityOrZero(String column, Measure measure) {
        return row.isEmpty(column(column)) ? 0 : quantity(column, measure);
    }

    double smallUnit(String column) {
        return Measure.LENGTH.of(column(column), header, conventions.smallLength());
    }

    InputException error(String column, String complaint) {
        return row.error(column(column), complaint);
    }

    List<String> names(String column) {
        return Arrays.stream(text(column).split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Numbers between semicolons, perhaps in brackets. */
    double[] numbers(String column) {
        return Arrays.stream(name(column).replaceAll("[()]|;\\s*$", "").split(";", -1))
                .mapToDouble(part -> {
                    double value = NumberText.of(part.strip().replace(',', '.')).withPoint();
                    if (Double.isNaN(value)) {
                        throw error(column, "is not a list of numbers between semicolons");
                    }
                    return value;
                })
                .toArray();
    }

    /** What the named object is. */
    <T> T among(String column, Map<String, T> objects) {
        T found = objects.get(name(column));
        if (found == null) {
            throw error(column, "is not defined in the file");
        }
        return found;
    }

    /** The six directions of a support or a hinge. One that works only one way is taken as rigid; see {@link #isLinear}. */
    Fixity fixity() {
        return Fixity.of(IntStream.range(0, 6)
                .mapToDouble(i -> {
                    String kind = Column.keyOf(name(DIRECTIONS.get(i)));
                    String stiffness = "Stiffness " + STIFFNESSES.get(i);
                    if (kind.startsWith("flexible") || kind.equals("nonlinear")) {
                        return Math.abs(row.number(required(stiffness)))
                                * (i < 3
                                        ? Measure.LINE_LOAD.of(
                                                column(stiffness), header, conventions.imperial() ? "" : "MN/m")
                                        : unit(stiffness, Measure.ROTATION_STIFFNESS));
                    }
                    if (!kind.matches("free|rigid|.*only")) {
                        throw error(DIRECTIONS.get(i), "is not Free, Rigid or Flexible");
                    }
                    return kind.equals("free") ? 0 : Fixity.RIGID;
                })
                .toArray());
    }

    boolean isLinear() {
        return DIRECTIONS.stream().allMatch(direction -> choice(direction).matches("free|rigid|flexible"));
    }

    /** A position on a member, from its start. */
    double position(String column, double length) {
        double given = distance(column, length);
        if (given < -1 || given > length * 1.002 + 1) {
            throw error(column, "is not on the member, which is " + Unit.MM.text(length) + " long");
        }
        return Math.max(0, Math.min(length, fromEnd() ? length - given : given));
    }

    double distance(String column, double length) {
        return Column.keyOf(name("Coordinate definition")).equals("relative")
                ? row.number(required(column)) * length
                : quantity(column, Measure.LENGTH);
    }

    boolean fromEnd() {
        return choice("Origin").equals("fromend");
    }
}
