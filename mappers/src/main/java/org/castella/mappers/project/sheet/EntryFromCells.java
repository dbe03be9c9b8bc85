package org.castella.mappers.project.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.exchange.document.DocumentNode;

/** Gathers a sheet's cells into the same keys and values that a project file would hold. */
final class EntryFromCells {
    private final String place;
    private final Map<String, DocumentNode> values = new LinkedHashMap<>();
    private final Map<String, EntryFromCells> nested = new LinkedHashMap<>();
    private final Map<String, List<DocumentNode>> lists = new LinkedHashMap<>();

    EntryFromCells(String place) {
        this.place = place;
    }

    boolean isEmpty() {
        return values.isEmpty() && nested.isEmpty();
    }

    /** Puts a value under a path of keys joined by dots. Returns false if a different value is there already. */
    boolean put(String path, DocumentNode value) {
        int dot = path.indexOf('.');
        if (dot >= 0) {
            String key = path.substring(0, dot);
            return !values.containsKey(key)
                    && nested.computeIfAbsent(key, name -> new EntryFromCells(value.place()))
                            .put(path.substring(dot + 1), value);
        }
        DocumentNode earlier = values.putIfAbsent(path, value);
        return !nested.containsKey(path) && (earlier == null || texts(earlier).equals(texts(value)));
    }

    boolean hasItems(String key) {
        return lists.containsKey(key);
    }

    void addItem(String key, EntryFromCells item) {
        lists.computeIfAbsent(key, name -> new ArrayList<>()).add(item.element());
    }

    DocumentNode element() {
        Map<String, DocumentNode> fields = new LinkedHashMap<>(values);
        nested.forEach((key, inner) -> fields.put(key, inner.element()));
        lists.forEach((key, items) -> fields.put(key, new DocumentNode.Items(place, items)));
        // A sheet gives dimensions of I-sections only.
        if (fields.containsKey("tw") || fields.containsKey("tf")) {
            fields.put("shape", new DocumentNode.Text(place, "I"));
        }
        return new DocumentNode.Fields(place, fields);
    }

    private static List<String> texts(DocumentNode element) {
        return element instanceof DocumentNode.Items list
                ? list.items().stream().flatMap(item -> texts(item).stream()).toList()
                : element instanceof DocumentNode.Text text ? List.of(text.text()) : List.of();
    }
}
