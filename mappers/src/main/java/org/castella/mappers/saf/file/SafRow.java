package org.castella.mappers.saf.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.table.NumberText;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.UnitKind;

/** One object of a SAF sheet. Columns are named as in the specification, without their units. */
public record SafRow(Row row, Header header, SafConventions conventions, Map<String, TableColumn> columns) {
    static final List<String> DIRECTIONS = List.of("ux", "uy", "uz", "fix", "fiy", "fiz");
    private static final List<String> STIFFNESSES = List.of("X", "Y", "Z", "Fix", "Fiy", "Fiz");

    public TableColumn column(String name) {
        return columns.computeIfAbsent(name, unused -> header.find(TableColumn.keyOf(name)));
    }

    public TableColumn required(String name) {
        return column(name).present() ? column(name) : header.require(name);
    }

    public String text(String column) {
        return row.text(column(column));
    }

    public String name(String column) {
        return row.name(required(column));
    }

    public String name() {
        return name("Name");
    }

    /** Whatever the cell holds, never refused. */
    public String shown(String column) {
        String key = TableColumn.keyOf(column);
        return header.columns().stream()
                .filter(some -> some.key().equals(key))
                .map(row::shown)
                .findFirst()
                .orElse("");
    }

    /** As notes call it: its sheet and its name. */
    public String title() {
        return (header.sheetName() + " " + shown("Name")).strip();
    }

    /** An enumeration's value as a key; empty if not given. */
    public String choice(String column) {
        return TableColumn.keyOf(text(column));
    }

    public double plain(String column, double ifEmpty) {
        return row.number(column(column), ifEmpty);
    }

    public double unit(String column, UnitKind measure) {
        return measure.of(column(column), header, conventions.usual(measure));
    }

    public double quantity(String column, UnitKind measure) {
        return row.number(required(column)) * unit(column, measure);
    }

    public double quantityOrZero(String column, UnitKind measure) {
        return row.isEmpty(column(column)) ? 0 : quantity(column, measure);
    }

    public double smallUnit(String column) {
        return UnitKind.LENGTH.of(column(column), header, conventions.smallLength());
    }

    /** A small length, zero if not given. */
    public double small(String column) {
        return plain(column, 0) * smallUnit(column);
    }

    /** From the columns Coordinate X, Y and Z, in the engine's axes. */
    public Vector3 coordinates() {
        return conventions.upright(new Vector3(
                quantity("Coordinate X", UnitKind.LENGTH),
                quantity("Coordinate Y", UnitKind.LENGTH),
                quantity("Coordinate Z", UnitKind.LENGTH)));
    }

    /** The unit vector that the column Direction names. */
    public Vector3 direction() {
        return switch (choice("Direction")) {
            case "x", "mx" -> Vector3.X;
            case "y", "my" -> Vector3.Y;
            case "z", "mz" -> Vector3.Z;
            default -> throw error("Direction", "is not X, Y, Z or Vector");
        };
    }

    /** A load as its row gives it: one value along its direction, or a vector. */
    public Vector3 load(String value, String vector, UnitKind measure) {
        if (!choice("Direction").equals("vector")) {
            return direction().times(quantity(value, measure));
        }
        double[] parts = numbers(vector);
        if (parts.length != 3) {
            throw error(vector, "does not have three parts");
        }
        String unit = column(vector).unit().contains(";") ? "" : column(vector).unit();
        return new Vector3(parts[0], parts[1], parts[2])
                .times(measure.of(inUnit(column(vector), unit), header, conventions.usual(measure)));
    }

    /** The size of the unit of a moment per length, such as kNm/m. */
    public double momentPerLength(String column) {
        String unit = column(column).unit();
        String[] parts = (unit.isEmpty() ? (conventions.imperial() ? "kipft/ft" : "kNm/m") : unit).split("/", 2);
        return UnitKind.MOMENT.of(inUnit(column(column), parts[0]), header)
                / UnitKind.LENGTH.of(inUnit(column(column), parts[parts.length - 1]), header);
    }

    public double pressure(String column) {
        return row.number(required(column))
                * UnitKind.STRESS.of(column(column), header, conventions.imperial() ? "kip/ft2" : "kN/m2");
    }

    /** Whether the column is in the imperial unit: by the mark in its header, or else by the model's system. */
    public boolean isImperial(String column, String mark) {
        String unit = column(column).unit();
        return unit.isEmpty() ? conventions.imperial() : unit.contains(mark);
    }

    private static TableColumn inUnit(TableColumn column, String unit) {
        return new TableColumn(column.index(), column.label(), column.key(), unit);
    }

    public InputException error(String column, String complaint) {
        return row.error(column(column), complaint);
    }

    public List<String> names(String column) {
        return split(text(column));
    }

    public static List<String> split(String names) {
        return Arrays.stream(names.split(";", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Numbers between semicolons, perhaps in brackets. */
    public double[] numbers(String column) {
        return numbers(column(column), name(column));
    }

    /** From a part of the column's text. */
    public double[] numbers(TableColumn column, String text) {
        return Arrays.stream(text.replaceAll("[()]|;\\s*$", "").split(";", -1))
                .mapToDouble(part -> {
                    double value = NumberText.of(part.strip().replace(',', '.')).withPoint();
                    if (Double.isNaN(value)) {
                        throw row.error(column, "is not a list of numbers between semicolons");
                    }
                    return value;
                })
                .toArray();
    }

    /** What the named object is. */
    public <T> T among(String column, Map<String, T> objects) {
        T found = objects.get(name(column));
        if (found == null) {
            throw error(column, "is not defined in the file, or its own row cannot be read");
        }
        return found;
    }

    /** The six directions of a support or a hinge. One that works only one way is taken as rigid. */
    public Fixity fixity() {
        return Fixity.of(IntStream.range(0, 6)
                .mapToDouble(i -> {
                    String kind = TableColumn.keyOf(name(DIRECTIONS.get(i)));
                    String stiffness = "Stiffness " + STIFFNESSES.get(i);
                    if (kind.startsWith("flexible") || kind.equals("nonlinear")) {
                        return Math.abs(row.number(required(stiffness)))
                                * (i < 3
                                        ? UnitKind.LINE_LOAD.of(
                                                column(stiffness), header, conventions.imperial() ? "kip/ft" : "MN/m")
                                        : unit(stiffness, UnitKind.ROTATION_STIFFNESS));
                    }
                    if (!kind.matches("free|rigid|.*only")) {
                        throw error(DIRECTIONS.get(i), "is not Free, Rigid or Flexible");
                    }
                    return kind.equals("free") ? 0 : Fixity.RIGID;
                })
                .toArray());
    }

    /** A position on a member, from its start. */
    public double position(String column, double length) {
        double given = distance(column, length);
        if (given < -1 || given > length * 1.002 + 1) {
            throw error(column, "is not on the member, which is " + Unit.MM.text(length) + " long");
        }
        return Math.max(0, Math.min(length, fromEnd() ? length - given : given));
    }

    public double distance(String column, double length) {
        return TableColumn.keyOf(name("Coordinate definition")).equals("relative")
                ? row.number(required(column)) * length
                : quantity(column, UnitKind.LENGTH);
    }

    public boolean fromEnd() {
        return choice("Origin").equals("fromend");
    }
}
