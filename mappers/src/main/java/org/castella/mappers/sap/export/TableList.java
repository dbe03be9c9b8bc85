package org.castella.mappers.sap.export;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.vocabulary.Treatment;
import org.castella.mappers.vocabulary.Vocabulary;

/**
 * Looks tables and fields up in sap2000.txt, the list of what the programs can export. A line of it may give several
 * names, between commas. A name that ends in * stands for a family of tables.
 */
public final class TableList {
    private static final Vocabulary WORDS = Vocabulary.of("sap2000");
    private static final String EVERY_TABLE = "Every table";
    private static final String RESULTS = "Any other table with an output case";

    /** The list's lines, by the key of each name. */
    private static final Map<String, String> NAMED = new HashMap<>();

    private static final Map<String, String> FAMILIES = new HashMap<>();
    private static final Map<String, TableKind> KINDS = new HashMap<>();
    private static final Map<TableKind, String> LINES = new EnumMap<>(TableKind.class);

    static {
        WORDS.entries().stream().map(Vocabulary.Entry::table).distinct().forEach(line -> {
            List<String> names = List.of(line.split(", ", -1));
            names.forEach(name -> (name.endsWith("*") ? FAMILIES : NAMED).put(TableColumn.keyOf(name), line));
            Arrays.stream(TableKind.values())
                    .filter(kind -> kind.listedAs.equals(names.get(0)))
                    .forEach(kind -> {
                        KINDS.put(line, kind);
                        LINES.put(kind, line);
                    });
        });
    }

    private TableList() {}

    /** The line for a table: by its title, else by its fields, else by its longest family. Empty if it is not listed. */
    public static Optional<String> line(Header header) {
        String key = TableColumn.keyOf(header.title());
        return Optional.ofNullable(NAMED.get(key))
                .or(() -> Optional.ofNullable(LINES.get(TableKind.byFields(header)))
                        .filter(line -> key.isEmpty() || header.has("outputcase", "loadcasecombo")))
                .or(() -> key.isEmpty()
                        ? Optional.empty()
                        : FAMILIES.entrySet().stream()
                                .filter(family -> key.startsWith(family.getKey()))
                                .max(Comparator.comparingInt(
                                        family -> family.getKey().length()))
                                .map(Map.Entry::getValue))
                .or(() -> !key.isEmpty() && header.has("outputcase", "loadcasecombo")
                        ? Optional.of(RESULTS)
                        : Optional.empty());
    }

    public static TableKind kind(Header header) {
        return line(header).map(KINDS::get).orElse(TableKind.OTHER);
    }

    static Treatment treatment(Header header) {
        return line(header).map(WORDS::treatment).orElse(Treatment.INCOMPLETE);
    }

    /** Empty for a field that is not listed. */
    static Optional<Vocabulary.Entry> field(String line, TableColumn column) {
        Optional<Vocabulary.Entry> own = WORDS.find(line, column.key());
        return own.filter(entry -> !entry.field().equals(Vocabulary.EVERY_FIELD))
                .or(() -> WORDS.find(EVERY_TABLE, column.key()))
                .or(() -> own);
    }
}
