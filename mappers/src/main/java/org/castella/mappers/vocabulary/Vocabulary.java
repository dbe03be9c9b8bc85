package org.castella.mappers.vocabulary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.castella.engine.base.data.DataFile;

/**
 * The list of one format's sheets and columns, or entities and attributes. Whatever is not listed leaves the members
 * that it touches incomplete.
 */
public final class Vocabulary {
    /** As a field, it stands for the table itself and for each of its fields that has no line of its own. */
    public static final String EVERY_FIELD = "*";

    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}*]");

    /**
     * One line of the list.
     *
     * @param field empty for the table itself
     * @param remark what is done with it, or why it is harmless, for the manual
     */
    public record Entry(String table, String field, Treatment treatment, String remark) {}

    private final Map<List<String>, Entry> entries = new LinkedHashMap<>();

    private Vocabulary(List<Entry> listed) {
        for (Entry entry : listed) {
            if (entries.put(key(entry.table(), entry.field()), entry) != null) {
                throw new IllegalStateException(entry + " is listed twice");
            }
        }
    }

    /**
     * Reads the list of a format. Each line has four cells: a table, its fields between bars, their treatment, and a
     * remark.
     */
    public static Vocabulary of(String format) {
        return new Vocabulary(DataFile.rows(Vocabulary.class, format + ".txt", 4).stream()
                .flatMap(row -> Pattern.compile("\\|")
                        .splitAsStream(row.get(1))
                        .map(field -> new Entry(
                                row.get(0),
                                field.strip(),
                                Treatment.valueOf(row.get(2).toUpperCase(Locale.ROOT)),
                                row.get(3))))
                .toList());
    }

    public List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    /** Case, spaces and punctuation do not count. */
    public Optional<Entry> find(String table, String field) {
        return Optional.ofNullable(entries.get(key(table, field)))
                .or(() -> Optional.ofNullable(entries.get(key(table, EVERY_FIELD))));
    }

    public Treatment treatment(String table) {
        return treatment(table, "");
    }

    public Treatment treatment(String table, String field) {
        return find(table, field).map(Entry::treatment).orElse(Treatment.INCOMPLETE);
    }

    private static List<String> key(String table, String field) {
        return List.of(plain(table), plain(field));
    }

    private static String plain(String name) {
        return DECORATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
