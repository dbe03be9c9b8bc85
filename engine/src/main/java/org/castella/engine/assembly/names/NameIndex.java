package org.castella.engine.assembly.names;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.castella.engine.base.note.Spelling;

/**
 * Looks up what the user typed for an export's name, ignoring case and spacing. It remembers which entries were never
 * used.
 */
final class NameIndex<T> {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");

    private final List<T> typed;
    private final Function<T, String> name;
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, T> loose = new HashMap<>();
    private final Set<String> found = new HashSet<>();
    private final Set<String> asked = new LinkedHashSet<>();

    NameIndex(List<T> typed, Function<T, String> name) {
        this.typed = typed;
        this.name = name;
        for (T one : typed) {
            exact.put(name.apply(one), one);
            loose.put(loosely(name.apply(one)), one);
        }
    }

    /** By the first of these names that has an entry. A name spelt exactly comes before one that is only alike. */
    Optional<T> find(String... names) {
        for (String wanted : names) {
            if (!wanted.isBlank()) {
                asked.add(wanted);
                T one = exact.containsKey(wanted) ? exact.get(wanted) : loose.get(loosely(wanted));
                if (one != null) {
                    found.add(name.apply(one));
                    return Optional.of(one);
                }
            }
        }
        return Optional.empty();
    }

    List<T> unused() {
        return typed.stream().filter(one -> !found.contains(name.apply(one))).toList();
    }

    /** Ends a sentence on an entry that was never found. */
    String nearest(T one) {
        return nearest(name.apply(one), asked);
    }

    static String nearest(String typed, Set<String> names) {
        return Spelling.nearest(typed, names)
                .map(near -> "; the nearest is \"" + near + "\".")
                .orElse(".");
    }

    private static String loosely(String name) {
        return SPACE.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
