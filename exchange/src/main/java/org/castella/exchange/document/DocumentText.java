package org.castella.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a tree as YAML that people can edit, or as JSON. Any text comes back as it went in. */
public final class DocumentText {
    private static final int LONGEST_LINE = 150;
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|no|yes|on|off|y|n)$)(-?[\\p{L}\\p{N}])([\\p{L}\\p{N} ./+_-]*[\\p{L}\\p{N}])?");

    private DocumentText() {}

    public static String yaml(Element element) {
        return String.join("\n", block(element)) + "\n";
    }

    /** Every scalar is a string. */
    public static String json(Element element) {
        return flow(element, DocumentText::quoted);
    }

    private static List<String> block(Element element) {
        List<String> lines = new ArrayList<>();
        if (element instanceof Element.Fields form && !form.fields().isEmpty()) {
            form.fields().forEach((key, value) -> {
                if (fitsOneLine(value)
                        && !(value instanceof Element.Items list
                                && list.items().stream().anyMatch(Element.Fields.class::isInstance))) {
                    lines.add(scalar(key) + ": " + flow(value, DocumentText::scalar));
                } else {
                    lines.add(scalar(key) + ":");
                    block(value).forEach(line -> lines.add("  " + line));
                }
            });
        } else if (element instanceof Element.Items list && !list.items().isEmpty()) {
            for (Element item : list.items()) {
                List<String> own =
                        fitsOneLine(item) && !holdsList(item) ? List.of(flow(item, DocumentText::scalar)) : block(item);
                IntStream.range(0, own.size()).forEach(i -> lines.add((i == 0 ? "- " : "  ") + own.get(i)));
            }
        } else {
            lines.add(flow(element, DocumentText::scalar));
        }
        return lines;
    }

    private static boolean holdsList(Element element) {
        return element instanceof Element.Fields form
                && form.fields().values().stream()
                        .anyMatch(value -> value instanceof Element.Items list
                                && list.items().stream().anyMatch(Element.Fields.class::isInstance));
    }

    private static boolean fitsOneLine(Element element) {
        return element instanceof Element.Text
                || flow(element, DocumentText::scalar).length() <= LONGEST_LINE;
    }

    private static String flow(Element element, UnaryOperator<String> scalar) {
        if (element instanceof Element.Items list) {
            return list.items().stream().map(item -> flow(item, scalar)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (element instanceof Element.Fields form) {
            return form.fields().entrySet().stream()
                    .map(field -> scalar.apply(field.getKey()) + ": " + flow(field.getValue(), scalar))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return scalar.apply(((Element.Text) element).text());
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029 || c >= 0xfffe) {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
