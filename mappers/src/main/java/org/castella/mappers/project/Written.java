package org.castella.mappers.project;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.exchange.document.Element;

/** Keys with values on their way into a project file. Empty values are left out. */
final class Written {
    private final Map<String, Element> fields = new LinkedHashMap<>();

    Written() {}

    Written(Element start) {
        if (start instanceof Element.Fields form) {
            fields.putAll(form.fields());
        }
    }

    static Element text(String text) {
        return new Element.Text("", text);
    }

    /** To a thousandth. */
    static Element number(double value) {
        return text(BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString());
    }

    Written put(String key, Element value) {
        boolean empty = (value instanceof Element.Text text && text.text().isEmpty())
                || (value instanceof Element.Items list && list.items().isEmpty())
                || (value instanceof Element.Fields form && form.fields().isEmpty());
        if (empty) {
            fields.remove(key);
        } else {
            fields.put(key, value);
        }
        return this;
    }

    Written put(String key, String value) {
        return put(key, text(value));
    }

    /** Zero counts as empty. */
    Written put(String key, double value) {
        return put(key, value == 0 ? text("") : number(value));
    }

    Written put(String key, Stream<Element> items) {
        return put(key, new Element.Items("", items.toList()));
    }

    Element get(String key) {
        return fields.getOrDefault(key, text(""));
    }

    List<Element> items(String key) {
        return get(key) instanceof Element.Items list
                ? list.items()
                : fields.containsKey(key) ? List.of(get(key)) : List.of();
    }

    String textOf(String key) {
        return get(key) instanceof Element.Text text ? text.text().strip() : "";
    }

    /** With these keys first, in this order. */
    Element ordered(List<String> keys) {
        Map<String, Element> ordered = new LinkedHashMap<>();
        keys.stream().filter(fields::containsKey).forEach(key -> ordered.put(key, get(key)));
        ordered.putAll(fields);
        return new Element.Fields("", ordered);
    }

    Element element() {
        return ordered(List.of());
    }
}
