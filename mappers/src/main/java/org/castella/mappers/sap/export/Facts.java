package org.castella.mappers.sap.export;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.TableNote;

/**
 * What the rows of some tables say of one thing. A field is given by several keys, and in each row the first that its
 * table has is read. A cell that cannot be read, or that contradicts another row's, throws an {@link InputException}.
 */
public record Facts(List<Facts.Line> lines) {

    /** Two tables print one value to different decimals. */
    private static final double SAME = 2e-3;

    private static final Pattern NOTHING = Pattern.compile("(?i)n\\.?/?a\\.?|default|program determined");

    /** A row of a table. */
    public record Line(CsiTable table, Row row) {
        public TableColumn column(String... keys) {
            return table.header().find(keys);
        }

        public Facts facts() {
            return new Facts(List.of(this));
        }
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public String place() {
        return isEmpty() ? "" : lines.get(0).row().place();
    }

    public Facts and(Facts others) {
        return new Facts(Stream.concat(lines.stream(), others.lines.stream()).toList());
    }

    /** One for each row. */
    public List<Facts> each() {
        return lines.stream().map(Line::facts).toList();
    }

    /** The rows of the first table only, since the same table may come in two files. */
    public Facts ofOneTable() {
        return new Facts(lines.stream()
                .filter(line -> line.table().equals(lines.get(0).table()))
                .toList());
    }

    /** Empty where no row says more than "Default" or "N.A.". */
    public String text(String... keys) {
        String found = "";
        for (Line line : lines) {
            TableColumn column = line.column(keys);
            String text = line.row().text(column);
            if (!text.isEmpty() && !NOTHING.matcher(text).matches()) {
                if (!found.isEmpty() && !found.equalsIgnoreCase(text)) {
                    throw line.row().error(column, "contradicts \"" + found + "\" in another row");
                }
                found = text;
            }
        }
        return found;
    }

    /** The first row's text, for words that two tables may spell differently. */
    public String firstText(String... keys) {
        return each().stream()
                .map(one -> one.text(keys))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    public boolean yes(String... keys) {
        String text = text(keys);
        if (!text.matches("(?i)|yes|no|true|false")) {
            Line line = lines.stream()
                    .filter(one -> !one.facts().text(keys).isEmpty())
                    .findFirst()
                    .orElseThrow();
            throw line.row().error(line.column(keys), "is neither Yes nor No");
        }
        return text.matches("(?i)yes|true");
    }

    public OptionalDouble find(FieldQuantity quantity, String... keys) {
        OptionalDouble found = OptionalDouble.empty();
        for (Line line : lines) {
            TableColumn column = line.column(keys);
            if (!line.row().isEmpty(column)
                    && !NOTHING.matcher(line.row().shown(column)).matches()) {
                double value = line.row().number(column) * line.table().size(column, quantity);
                if (found.isEmpty()) {
                    found = OptionalDouble.of(value);
                } else if (Math.abs(value - found.getAsDouble())
                        > SAME * Math.abs(value) + (quantity == FieldQuantity.LENGTH ? 0.05 : 0)) {
                    throw line.row().error(column, "contradicts the value at " + place());
                }
            }
        }
        return found;
    }

    /** Zero where it is not given. */
    public double number(FieldQuantity quantity, String... keys) {
        return find(quantity, keys).orElse(0);
    }

    /** Every number in the fields whose whole label, brackets included, has a key of this pattern. */
    public DoubleStream numbers(FieldQuantity quantity, String labels) {
        Pattern pattern = Pattern.compile(labels);
        return lines.stream()
                .flatMapToDouble(line -> line.table().header().columns().stream()
                        .filter(column -> pattern.matcher(TableColumn.keyOf(column.label()))
                                        .matches()
                                && !line.row().isEmpty(column)
                                && !NOTHING.matcher(line.row().shown(column)).matches())
                        .mapToDouble(column -> {
                            double value = line.row().number(column);
                            return value == 0 ? 0 : value * line.table().size(column, quantity);
                        }));
    }

    public InputException error(String message) {
        return new InputException(TableNote.BAD_CELL.note(message).at(place()));
    }
}
