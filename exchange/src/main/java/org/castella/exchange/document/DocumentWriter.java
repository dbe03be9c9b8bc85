package org.castella.exchange.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a tree as YAML that people can edit, or as JSON. Any text comes back as it went in. */
public final class DocumentWriter {
    private static final int LONGEST_LINE = 150;
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:null|no|yes|on|off|y|n)$)(-?[\\p{L}\\p{N}])([\\p{L}\\p{N} ./+_-]*[\\p{L}\\p{N}])?");

    private DocumentWriter() {}

    public static String yaml(DocumentNode element) {
        return String.join("\n", block(element)) + "\n";
    }

    /** Writes JSON in which every scalar is a string. */
    public static String json(DocumentNode element) {
        return flow(element, DocumentWriter::quoted);
    }

    private static List<String> block(DocumentNode element) {
        List<String> lines = new ArrayList<>();
        if (element instanceof DocumentNode.Fields form && !form.fields().isEmpty()) {
            form.fields().forEach((key, value) -> {
                if (fitsOneLine(value)
                        && !(value instanceof DocumentNode.Items list
                                && list.items().stream().anyMatch(DocumentNode.Fields.class::isInstance))) {
                    lines.add(scalar(key) + ": " + flow(value, DocumentWriter::scalar));
                } else {
                    lines.add(scalar(key) + ":");
                    block(value).forEach(line -> lines.add("  " + line));
                }
            });
        } else if (element instanceof DocumentNode.Items list && !list.items().isEmpty()) {
            for (DocumentNode item : list.items()) {
                List<String> own = fitsOneLine(item) && !holdsList(item)
                        ? List.of(flow(item, DocumentWriter::scalar))
                        : block(item);
                IntStream.range(0, own.size()).forEach(i -> lines.add((i == 0 ? "- " : "  ") + own.get(i)));
            }
        } else {
            lines.add(flow(element, DocumentWriter::scalar));
        }
        return lines;
    }

    private static boolean holdsList(DocumentNode element) {
        return element instanceof DocumentNode.Fields form
                && form.fields().values().stream()
                        .anyMatch(value -> value instanceof DocumentNode.Items list
                                && list.items().stream().anyMatch(DocumentNode.Fields.class::isInstance));
    }

    private static boolean fitsOneLine(DocumentNode element) {
        return element instanceof DocumentNode.Text
                || flow(element, DocumentWriter::scalar).length() <= LONGEST_LINE;
    }

    private static String flow(DocumentNode element, UnaryOperator<String> scalar) {
        if (element instanceof DocumentNode.Items list) {
            return list.items().stream().map(item -> flow(item, scalar)).collect(Collectors.joining(", ", "[", "]"));
        }
        if (element instanceof DocumentNode.Fields form) {
            return form.fields().entrySet().stream()
                    .map(field -> scalar.apply(field.getKey()) + ": " + flow(field.getValue(), scalar))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return scalar.apply(((DocumentNode.Text) element).text());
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
