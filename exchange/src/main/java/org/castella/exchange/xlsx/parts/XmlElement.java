package org.castella.exchange.xlsx.parts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An element of a small XML part that is held in memory. It is written back as it was read, except for its edits. The
 * text between tags is held as an element without a name.
 */
public final class XmlElement {
    private static final int DEEPEST = 100;

    private final String prefix;
    private final String name;
    private final List<XmlElement> children = new ArrayList<>();
    private String opening;

    private XmlElement(String prefix, String name, String opening) {
        this.prefix = prefix;
        this.name = name;
        this.opening = opening;
    }

    /** Reads a part's root element. */
    static XmlElement read(InputStream in) throws IOException {
        XmlScanner tags = new XmlScanner(in);
        while (tags.next()) {
            if (tags.kind() == XmlScanner.Kind.OPEN || tags.kind() == XmlScanner.Kind.EMPTY) {
                return at(tags);
            }
        }
        throw new IOException("a part of the workbook is empty");
    }

    public static XmlElement of(String markup) {
        try {
            return read(new ByteArrayInputStream(XmlOut.bytes(markup)));
        } catch (IOException e) {
            throw new IllegalArgumentException(markup, e);
        }
    }

    /** Reads the element that starts at the scanner's tag, and moves the scanner to its end. */
    public static XmlElement at(XmlScanner tags) throws IOException {
        return at(tags, 0);
    }

    private static XmlElement at(XmlScanner tags, int depth) throws IOException {
        if (tags.kind() != XmlScanner.Kind.OPEN && tags.kind() != XmlScanner.Kind.EMPTY) {
            return new XmlElement("", "", tags.markup());
        }
        if (depth > DEEPEST) {
            throw new IOException("a part of the workbook is nested more than " + DEEPEST + " deep");
        }
        XmlElement element = new XmlElement(tags.prefix(), tags.name(), tags.markup());
        if (tags.kind() == XmlScanner.Kind.OPEN) {
            while (tags.next() && tags.kind() != XmlScanner.Kind.CLOSE) {
                element.children.add(at(tags, depth + 1));
            }
        }
        return element;
    }

    public List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** Returns the first child of that name. If there is none, one is added after those that must precede it. */
    public XmlElement child(String childName, String... preceding) {
        List<XmlElement> found = all(childName);
        if (!found.isEmpty()) {
            return found.get(0);
        }
        int at = children.size();
        while (at > 0 && !List.of(preceding).contains(children.get(at - 1).name)) {
            at--;
        }
        XmlElement made = new XmlElement(prefix, childName, "<" + prefix + childName + "/>");
        children.add(at, made);
        return made;
    }

    /** Adds a last child, given without prefixes. */
    public XmlElement add(String markup) {
        XmlElement child = of(prefixed(prefix, markup));
        children.add(child);
        return child;
    }

    /** Returns the index of an equal child among those of its name, and adds the child if there is none. */
    public int indexOf(String markup) {
        XmlElement wanted = of(prefixed(prefix, markup));
        List<String> siblings = children.stream()
                .filter(child -> child.name.equals(wanted.name) || child.name.equals("AlternateContent"))
                .map(XmlElement::markup)
                .toList();
        int index = siblings.indexOf(wanted.markup());
        if (index >= 0) {
            return index;
        }
        children.add(wanted);
        set("count", Integer.toString(siblings.size() + 1));
        return siblings.size();
    }

    public void remove(Predicate<XmlElement> unwanted) {
        children.removeIf(child -> !child.name.isEmpty() && unwanted.test(child));
    }

    /** Returns the attribute's value, or an empty text if there is none. */
    public String get(String attribute) {
        Matcher found = pattern("(?:[\\w.-]+:)?" + attribute).matcher(opening);
        return found.find() ? XmlScanner.unescaped(found.group(2)) : "";
    }

    /** Returns the attribute's value, or zero if there is none. */
    public int integer(String attribute) {
        String text = get(attribute).strip();
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    public XmlElement set(String attribute, String value) {
        String written = " " + attribute + "=\"" + XmlOut.escaped(value) + "\"";
        Matcher found = pattern(attribute).matcher(opening);
        int end = opening.length() - (opening.endsWith("/>") ? 2 : 1);
        boolean present = found.find();
        opening = opening.substring(0, present ? found.start() : end)
                + written
                + opening.substring(present ? found.end() : end);
        return this;
    }

    /** Points to another part by a relationship's id, declaring that namespace here unless the root has done so. */
    public void setLink(String namespace, String id, XmlElement root) {
        opening = pattern("[\\w.-]+:id").matcher(opening).replaceFirst("");
        if (!root.get("xmlns:r").equals(namespace)) {
            set("xmlns:r", namespace);
        }
        set("r:id", id);
    }

    public String markup() {
        if (name.isEmpty() || (children.isEmpty() && opening.endsWith("/>"))) {
            return opening;
        }
        // An element that was empty may have gained children.
        StringBuilder markup =
                new StringBuilder(opening.endsWith("/>") ? opening.substring(0, opening.length() - 2) + ">" : opening);
        children.forEach(child -> markup.append(child.markup()));
        return markup.append("</").append(prefix).append(name).append('>').toString();
    }

    public static String prefixed(String prefix, String markup) {
        return prefix.isEmpty() ? markup : markup.replaceAll("<(/?)", "<$1" + Matcher.quoteReplacement(prefix));
    }

    private static Pattern pattern(String attribute) {
        return Pattern.compile("\\s" + attribute + "\\s*=\\s*([\"'])(.*?)\\1", Pattern.DOTALL);
    }
}
