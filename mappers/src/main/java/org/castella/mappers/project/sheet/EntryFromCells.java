package org.castella.mappers.project.sheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.exchange.document.DocumentNode;

/** Keys with values, gathered from a sheet's cells into what a project file would hold. */
final class EntryFromCells {
    private final String place;
    private final Map<String, DocumentNode> leaves = new LinkedHashMap<>();
    private final Map<String, EntryFromCells> branches = new LinkedHashMap<>();
    private final Map<String, List<DocumentNode>> lists = new LinkedHashMap<>();

    EntryFromCells(String place) {
        this.place = place;
    }

    boolean isEmpty() {
        return leaves.isEmpty() && branches.isEmpty();
    }

    /** Puts a value under keys joined by dots. False if another value is there already. */
    boolean put(String path, DocumentNode value) {
        int dot = path.indexOf('.');
        if (dot >= 0) {
            String key = path.substring(0, dot);
            return !leaves.containsKey(key)
                    && branches.computeIfAbsent(key, name -> new EntryFromCells(value.place()))
                            .put(path.substring(dot + 1), value);
        }
        DocumentNode earlier = leaves.putIfAbsent(path, value);
        return !branches.containsKey(path) && (earlier == null || texts(earlier).equals(texts(value)));
    }

    boolean hasItems(String key) {
        return lists.containsKey(key);
    }

    void addItem(String key, EntryFromCells item) {
        lists.computeIfAbsent(key, name -> new ArrayList<>()).add(item.element());
    }

    DocumentNode element() {
        Map<String, DocumentNode> fields = new LinkedHashMap<>(leaves);
        branches.forEach((key, branch) -> fields.put(key, branch.element()));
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
