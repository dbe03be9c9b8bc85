package org.castella.mappers.submodel.schedule;

import java.util.List;
import java.util.Locale;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.settings.Setting;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Row;
import org.castella.mappers.table.TableColumn;

/** A row of a schedule, read by its headers. What is wrong throws an error that names the cell. */
record ScheduleRow(ScheduleTable table, Header header, Row row) {
    /** No dimension, force or factor of a schedule comes near this. */
    private static final double LARGEST = 1e9;

    /** The first cell, which says what the row is about. */
    String subject() {
        return row.name(column(table.firstHeader()));
    }

    String text(String header) {
        return row.text(column(header));
    }

    String name(String header) {
        return row.name(column(header));
    }

    boolean isEmpty(String header) {
        return row.isEmpty(column(header));
    }

    double number(String header) {
        double value = row.number(column(header));
        if (!(Math.abs(value) < LARGEST)) {
            throw error(header, "is out of range");
        }
        return value;
    }

    double size(String header) {
        double value = number(header);
        if (value < 0) {
            throw error(header, "is negative");
        }
        return value;
    }

    double positive(String header) {
        double value = number(header);
        if (value < 0.01) {
            throw error(header, "must be above zero");
        }
        return value;
    }

    boolean flag(String header) {
        return oneOf(header, List.of("yes", "no")).equals("yes");
    }

    int sides(String header) {
        return Integer.parseInt(oneOf(header, List.of("1", "2")));
    }

    String oneOf(String header, List<String> words) {
        String word = name(header).toLowerCase(Locale.ROOT);
        if (!words.contains(word)) {
            throw error(header, "is none of " + String.join(", ", words));
        }
        return word;
    }

    <E extends Enum<E>> E choice(String header, Class<E> type) {
        List<E> options = List.of(type.getEnumConstants());
        List<String> words = options.stream().map(Setting::word).toList();
        return options.get(words.indexOf(oneOf(header, words)));
    }

    InputException error(String header, String complaint) {
        return row.error(column(header), complaint);
    }

    private TableColumn column(String name) {
        return header.require(name);
    }
}
