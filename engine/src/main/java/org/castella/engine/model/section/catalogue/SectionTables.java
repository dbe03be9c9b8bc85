package org.castella.engine.model.section.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.castella.engine.base.data.DataFile;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FlangeSlope;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.TeeSection;
import org.jspecify.annotations.Nullable;

/** The tables in the folder {@code tables}, each read when it is first needed. Its index describes their columns. */
final class SectionTables {
    /** A row. Tubes and tees call themselves by their dimensions, so the name is kept beside the section. */
    record Listed(String name, String family, List<String> otherNames, Section section) {}

    private enum Shape {
        I,
        CHANNEL,
        ANGLE,
        TEE,
        BOX,
        TUBE
    }

    private static final int COLUMNS = 14;
    private static final Pattern BAR = Pattern.compile(" \\| ");
    private static final List<Table> TABLES = DataFile.rows(SectionTables.class, "tables/index.txt", 3).stream()
            .map(row -> new Table(row.get(0), Shape.valueOf(row.get(1)), Pattern.compile(row.get(2))))
            .toList();

    private SectionTables() {}

    static Optional<Section> find(String key) {
        for (Table table : TABLES) {
            Listed row = table.keys.matcher(key).matches() ? table.byKey().get(key) : null;
            if (row != null) {
                return Optional.of(row.section());
            }
        }
        return Optional.empty();
    }

    static Stream<Listed> iSections() {
        return TABLES.stream().filter(table -> table.shape == Shape.I).flatMap(table -> table.rows().stream());
    }

    /** Reads every table. */
    static Map<String, Listed> byKey() {
        Map<String, Listed> all = new LinkedHashMap<>();
        TABLES.forEach(table -> table.byKey().forEach(all::putIfAbsent));
        return all;
    }

    private static final class Table {
        private final String file;
        private final Shape shape;
        private final Pattern keys;
        private @Nullable List<Listed> rows;
        private @Nullable Map<String, Listed> byKey;

        Table(String file, Shape shape, Pattern keys) {
            this.file = file;
            this.shape = shape;
            this.keys = keys;
        }

        synchronized List<Listed> rows() {
            if (rows == null) {
                List<Listed> read = new ArrayList<>();
                for (List<String> cells : DataFile.rows(SectionTables.class, "tables/" + file + ".txt", COLUMNS)) {
                    String others = cells.get(COLUMNS - 1);
                    read.add(new Listed(
                            cells.get(0),
                            cells.get(1),
                            others.isEmpty() ? List.of() : List.of(BAR.split(others, -1)),
                            section(shape, cells)));
                }
                rows = read;
            }
            return rows;
        }

        synchronized Map<String, Listed> byKey() {
            if (byKey == null) {
                Map<String, Listed> keyed = new LinkedHashMap<>();
                for (Listed row : rows()) {
                    keyed.putIfAbsent(NameKey.of(row.name()), row);
                    row.otherNames().forEach(name -> keyed.putIfAbsent(NameKey.of(name), row));
                }
                byKey = keyed;
            }
            return byKey;
        }
    }

    private static Section section(Shape shape, List<String> cells) {
        String name = cells.get(0);
        double h = number(cells.get(2));
        double b = number(cells.get(3));
        double tw = number(cells.get(4));
        double tf = number(cells.get(5));
        double r = number(cells.get(6));
        double toe = number(cells.get(7));
        double slope = number(cells.get(8)) / 100;
        boolean atMidOutstand = cells.get(9).equals("outstand");
        return switch (shape) {
            case I -> {
                TeeSection half = new TeeSection(
                        h / 2,
                        b,
                        tw,
                        tf,
                        r,
                        slope == 0 ? FlangeSlope.NONE : new FlangeSlope(slope, toe, atMidOutstand));
                yield new ISection(name, half, half);
            }
            case CHANNEL ->
                atMidOutstand
                        ? Channel.measuredAtMidOutstand(name, h, b, tw, tf, r, toe, slope)
                        : new Channel(name, h, b, tw, tf, r, toe, slope);
            case ANGLE -> new Angle(name, h, b, tw, r, toe);
            case TEE -> new TeeSection(h, b, tw, tf, r);
            case BOX -> new RectangularTube(h, b, tw, true);
            case TUBE -> new CircularTube(h, tw, true);
        };
    }

    private static double number(String cell) {
        return cell.isEmpty() ? 0 : Double.parseDouble(cell);
    }
}
