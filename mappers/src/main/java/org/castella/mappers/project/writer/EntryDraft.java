package org.castella.mappers.project.writer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.exchange.document.DocumentNode;

/** Collects the keys and values of an entry that is being written. Empty values are left out. */
final class EntryDraft {
    private final Map<String, DocumentNode> fields = new LinkedHashMap<>();

    EntryDraft() {}

    EntryDraft(DocumentNode start) {
        if (start instanceof DocumentNode.Fields form) {
            fields.putAll(form.fields());
        }
    }

    static DocumentNode text(String text) {
        return new DocumentNode.Text("", text);
    }

    /** A number, rounded to three decimals. */
    static DocumentNode number(double value) {
        return text(BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    EntryDraft put(String key, DocumentNode value) {
        boolean empty = (value instanceof DocumentNode.Text text && text.text().isEmpty())
                || (value instanceof DocumentNode.Items list && list.items().isEmpty())
                || (value instanceof DocumentNode.Fields form && form.fields().isEmpty());
        if (empty) {
            fields.remove(key);
        } else {
            fields.put(key, value);
        }
        return this;
    }

    EntryDraft put(String key, String value) {
        return put(key, text(value));
    }

    /** Zero counts as empty. */
    EntryDraft put(String key, double value) {
        return put(key, value == 0 ? text("") : number(value));
    }

    EntryDraft put(String key, Stream<DocumentNode> items) {
        return put(key, new DocumentNode.Items("", items.toList()));
    }

    DocumentNode get(String key) {
        return fields.getOrDefault(key, text(""));
    }

    List<DocumentNode> items(String key) {
        return get(key) instanceof DocumentNode.Items list
                ? list.items()
                : fields.containsKey(key) ? List.of(get(key)) : List.of();
    }

    String textOf(String key) {
        return get(key) instanceof DocumentNode.Text text ? text.text().strip() : "";
    }

    /** The entry with these keys first, in this order. */
    DocumentNode ordered(List<String> keys) {
        Map<String, DocumentNode> ordered = new LinkedHashMap<>();
        keys.stream().filter(fields::containsKey).forEach(key -> ordered.put(key, get(key)));
        ordered.putAll(fields);
        return new DocumentNode.Fields("", ordered);
    }

    DocumentNode element() {
        return ordered(List.of());
    }
}
