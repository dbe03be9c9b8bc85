package org.castella.mappers.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.exchange.document.Element;

/** Keys with values, gathered from a sheet's cells into what a project file would hold. */
final class Branch {
    private final String place;
    private final Map<String, Element> leaves = new LinkedHashMap<>();
    private final Map<String, Branch> branches = new LinkedHashMap<>();
    private final Map<String, List<Element>> lists = new LinkedHashMap<>();

    Branch(String place) {
        this.place = place;
    }

    boolean isEmpty() {
        return leaves.isEmpty() && branches.isEmpty();
    }

    /** Puts a value under keys joined by dots. False if another value is there already. */
    boolean put(String path, Element value) {
        int dot = path.indexOf('.');
        if (dot >= 0) {
            String key = path.substring(0, dot);
            return !leaves.containsKey(key)
                    && branches.computeIfAbsent(key, name -> new Branch(value.place()))
                            .put(path.substring(dot + 1), value);
        }
        Element earlier = leaves.putIfAbsent(path, value);
        return !branches.containsKey(path) && (earlier == null || texts(earlier).equals(texts(value)));
    }

    boolean hasItems(String key) {
        return lists.containsKey(key);
    }

    void addItem(String key, Branch item) {
        lists.computeIfAbsent(key, name -> new ArrayList<>()).add(item.element());
    }

    Element element() {
        Map<String, Element> fields = new LinkedHashMap<>(leaves);
        branches.forEach((key, branch) -> fields.put(key, branch.element()));
        lists.forEach((key, items) -> fields.put(key, new Element.Items(place, items)));
        // A sheet gives dimensions of I-sections only.
        if (fields.containsKey("tw") || fields.containsKey("tf")) {
            fields.put("shape", new Element.Text(place, "I"));
        }
        return new Element.Fields(place, fields);
    }

    private static List<String> texts(Element element) {
        return element instanceof Element.Items list
                ? list.items().stream().flatMap(item -> texts(item).stream()).toList()
                : element instanceof Element.Text text ? List.of(text.text()) : List.of();
    }
}
