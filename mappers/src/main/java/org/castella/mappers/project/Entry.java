package org.castella.mappers.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Setting;
import org.castella.exchange.document.DocumentNode;
import org.jspecify.annotations.Nullable;

/**
 * A value in a project file, which may be absent. A wrong value is noted as a problem and read as a harmless one, so
 * that reading goes on and the user sees every error at once.
 */
final class Entry {
    private static final int MOST_NAMES = 100_000;
    private static final Pattern RANGE = Pattern.compile("(?i)(\\d{1,9})to(\\d{1,9})(?:by(\\d{1,9}))?");

    private final @Nullable DocumentNode element;
    private final @Nullable Entry parent;
    private final String key;
    private final Problems problems;
    private final boolean showsPath;
    private boolean wrong;

    private Entry(
            @Nullable DocumentNode element, @Nullable Entry parent, String key, Problems problems, boolean showsPath) {
        this.element =
                element instanceof DocumentNode.Text text && text.text().isBlank() && parent != null ? null : element;
        this.parent = parent;
        this.key = key;
        this.problems = problems;
        this.showsPath = showsPath;
    }

    /** With showsPath, places end in the keys that lead to them; a sheet's cells need none. */
    static Entry root(DocumentNode element, Problems problems, boolean showsPath) {
        return new Entry(element, null, "", problems, showsPath);
    }

    boolean isGiven() {
        return element != null;
    }

    boolean isText() {
        return element instanceof DocumentNode.Text;
    }

    boolean isList() {
        return element instanceof DocumentNode.Items;
    }

    /** Whether an error was noted in it or in any of its parts. */
    boolean isWrong() {
        return wrong;
    }

    boolean has(String name) {
        return get(name).isGiven();
    }

    Entry get(String name) {
        return new Entry(
                element instanceof DocumentNode.Fields form ? form.fields().get(name) : null,
                this,
                name,
                problems,
                showsPath);
    }

    /** The value under a key that must be there. */
    Entry need(String name) {
        Entry entry = get(name);
        if (!entry.isGiven() && element instanceof DocumentNode.Fields) {
            entry.note(ProjectNote.MISSING_KEY.note("\"" + name + "\" is missing."));
        }
        return entry;
    }

    /** Refuses keys that the form does not have. */
    Entry as(Shape.Form form) {
        return only(form.names(), "a key of " + form.title());
    }

    /** Refuses other keys; "what" completes the words "... is not". */
    Entry only(List<String> names, String what) {
        byName().forEach((name, entry) -> {
            if (!names.contains(name)) {
                String hint = name.matches("\\d+( .*)?")
                        ? "; a decimal comma must be a point, and a list needs [ ]"
                        : "; the nearest is \"" + Spelling.nearest(name, names).orElse("") + "\"";
                entry.note(ProjectNote.UNKNOWN_KEY.note("\"" + name + "\" is not " + what + hint + "."));
            }
        });
        return this;
    }

    Map<String, Entry> byName() {
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (element instanceof DocumentNode.Fields form) {
            form.fields().keySet().forEach(name -> entries.put(name, get(name)));
        } else if (isGiven()) {
            refuse("Keys with values are expected here, as in {key: value}"
                    + (isText() ? ", not \"" + text() + "\"." : "."));
        }
        return entries;
    }

    /** A lone value is a list of one. */
    List<Entry> items() {
        if (element instanceof DocumentNode.Items list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> new Entry(list.items().get(i), this, "[" + i + "]", problems, showsPath).present())
                    .toList();
        }
        return isGiven() ? List.of(this) : List.of();
    }

    /** Empty when absent. */
    String text() {
        if (element instanceof DocumentNode.Text text) {
            return text.text().strip();
        }
        if (isGiven()) {
            refuse("A single value is expected here.");
        }
        return "";
    }

    /** NaN when absent or wrong. */
    double amount(Measure measure) {
        String text = text();
        try {
            return isText() ? measure.parse(text) : Double.NaN;
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
            return Double.NaN;
        }
    }

    double amount(Measure measure, double ifAbsent) {
        return isGiven() ? amount(measure) : ifAbsent;
    }

    /** NaN when absent, wrong or outside the range. */
    double within(Measure measure, double least, double most) {
        double value = amount(measure);
        if (value < least || value > most) {
            String hint = measure == Measure.LENGTH && value > 0 && value < least && text().matches("[\\d.,]+")
                    ? " A bare number is in mm; for metres write " + text() + " m."
                    : "";
            refuse(measure.text(value) + " is outside the range " + measure.text(least) + " to " + measure.text(most)
                    + "." + hint);
            return Double.NaN;
        }
        return value;
    }

    /** In mm, from the least to a kilometre. */
    double length(double least) {
        return within(Measure.LENGTH, least, 1e6);
    }

    double length(double least, double ifAbsent) {
        return isGiven() ? length(least) : ifAbsent;
    }

    int whole(int least, int most, int ifAbsent) {
        double value = within(Measure.NUMBER, least, most);
        if (!Double.isNaN(value) && value != Math.rint(value)) {
            refuse(text() + " is not a whole number.");
        }
        return Double.isNaN(value) ? ifAbsent : (int) value;
    }

    /** Exactly so many amounts. */
    double[] amounts(Measure measure, int count) {
        double[] values =
                items().stream().mapToDouble(item -> item.amount(measure)).toArray();
        if (isGiven() && values.length != count) {
            refuse("A list of " + count + " values is expected here, not " + values.length + ".");
        }
        return Arrays.copyOf(values, count);
    }

    boolean flag(boolean ifAbsent) {
        return word(List.of("true", "yes", "false", "no"), Boolean.toString(ifAbsent))
                .matches("true|yes");
    }

    /** The word as the list spells it. */
    String word(List<String> words, String otherwise) {
        String text = text();
        Optional<String> found = words.stream().filter(text::equalsIgnoreCase).findFirst();
        if (found.isEmpty() && isText()) {
            refuse("\"" + text + "\" is not one of " + String.join(", ", words) + ".");
        }
        return found.orElse(otherwise);
    }

    <E extends Enum<E>> E choice(E otherwise) {
        List<E> options = List.of(otherwise.getDeclaringClass().getEnumConstants());
        List<String> words = options.stream().map(Setting::word).toList();
        return options.get(words.indexOf(word(words, Setting.word(otherwise))));
    }

    /** Names as a list, or in one text as Robot writes them: {@code 5 6 11to13 20to30by2}. */
    List<String> names() {
        return words().stream().flatMap(List::stream).toList();
    }

    /** As {@link #names}, with the numbers of each range kept together. */
    List<List<String>> words() {
        List<List<String>> names = new ArrayList<>();
        int count = 0;
        List<String> words = isList()
                ? items().stream().map(Entry::text).toList()
                : Pattern.compile("[\\s,;\\u00a0]+")
                        .splitAsStream(text().replaceAll("(?i)(?<=\\d) *(to|by) *(?=\\d)", "$1"))
                        .filter(word -> !word.isEmpty())
                        .toList();
        for (String word : words) {
            Matcher range = RANGE.matcher(word);
            if (!range.matches()) {
                names.add(List.of(word));
                continue;
            }
            int from = Integer.parseInt(range.group(1));
            int to = Integer.parseInt(range.group(2));
            int step = range.group(3) == null ? 1 : Integer.parseInt(range.group(3));
            if (step == 0 || count + Math.abs(to - from) / step > MOST_NAMES) {
                refuse("\"" + word + "\" lists more than " + MOST_NAMES + " numbers.");
                return List.of();
            }
            count += Math.abs(to - from) / step + 1;
            names.add(IntStream.rangeClosed(0, Math.abs(to - from) / step)
                    .mapToObj(i -> Integer.toString(from + Integer.signum(to - from) * i * step))
                    .toList());
        }
        return names;
    }

    void refuse(String why) {
        note(ProjectNote.WRONG_VALUE.note(why));
    }

    void note(Note note) {
        problems.add(note.at(place()));
        for (Entry entry = this; entry != null; entry = entry.parent) {
            entry.wrong = true;
        }
    }

    /** The file and line or cell, then the keys: {@code hall.yaml, line 9, members[0].openings[1].height}. */
    String place() {
        Entry placed = this;
        while (placed.element == null && placed.parent != null) {
            placed = placed.parent;
        }
        String where = placed.element == null ? "" : placed.element.place();
        return showsPath && parent != null ? where + ", " + path() : where;
    }

    private String path() {
        String before = parent == null ? "" : parent.path();
        return before.isEmpty() || key.startsWith("[") ? before + key : before + "." + key;
    }

    private Entry present() {
        if (!isGiven()) {
            refuse("An item of the list is empty.");
        }
        return this;
    }
}
