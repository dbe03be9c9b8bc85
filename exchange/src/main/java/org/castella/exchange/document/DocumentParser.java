package org.castella.exchange.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML, and so JSON, with anchors and merge keys, within limits that no honest file reaches. */
public final class DocumentParser {
    public static final int MOST_CHARACTERS = 20_000_000;
    private static final int MOST_DEPTH = 32;
    private static final int MOST_ELEMENTS = 5_000_000;

    private static final Set<String> NULLS = Set.of("null", "~");

    /** The node that an anchor names, and how many nodes that is once its own aliases are spelt out. */
    private record Anchored(DocumentNode element, long size) {}

    private final String name;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long elements;

    private DocumentParser(String name, Iterator<Event> events) {
        this.name = name;
        this.events = events;
    }

    /** Parses a text. The file's name goes into each node's place. */
    public static DocumentNode parse(String name, String text) throws DocumentException {
        // JSON may be indented with tabs, which YAML refuses.
        String source = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        try {
            LoadSettings settings =
                    LoadSettings.builder().setCodePointLimit(MOST_CHARACTERS).build();
            return new DocumentParser(
                            name, new Parse(settings).parseString(source).iterator())
                    .document();
        } catch (MarkedYamlEngineException e) {
            String context = e.getContextMark()
                    .map(mark -> " (" + e.getContext() + " from line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw new DocumentException(
                    place(name, e.getProblemMark()), "It is not valid YAML: " + e.getProblem() + context + ".");
        } catch (YamlEngineException e) {
            throw new DocumentException(name, "It is not valid YAML: " + e.getMessage() + ".");
        }
    }

    private DocumentNode document() throws DocumentException {
        DocumentNode root = null;
        while (events.hasNext()) {
            Event event = events.next();
            if (event instanceof NodeEvent) {
                DocumentNode next = element(event, 0);
                if (root != null
                        && !(next instanceof DocumentNode.Text text
                                && text.text().isEmpty())) {
                    throw new DocumentException(next.place(), "A second document begins here.");
                }
                root = root == null ? next : root;
            }
        }
        return root == null ? new DocumentNode.Text(name, "") : root;
    }

    private DocumentNode element(Event event, int depth) throws DocumentException {
        String place = place(name, event.getStartMark());
        long before = elements++;
        if (depth > MOST_DEPTH || elements > MOST_ELEMENTS) {
            throw new DocumentException(
                    place,
                    "It is nested more than " + MOST_DEPTH + " deep, or has more than " + MOST_ELEMENTS + " values.");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new DocumentException(
                        place, "Nothing above is marked &" + alias.getAlias().getValue() + ".");
            }
            elements += anchored.size();
            return anchored.element();
        }
        DocumentNode element = event instanceof ScalarEvent scalar
                ? new DocumentNode.Text(
                        place, scalar.isPlain() && NULLS.contains(scalar.getValue()) ? "" : scalar.getValue())
                : event.getEventId() == Event.ID.SequenceStart ? items(place, depth) : fields(place, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(element, elements - before)));
        return element;
    }

    private DocumentNode items(String place, int depth) throws DocumentException {
        List<DocumentNode> items = new ArrayList<>();
        for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
            items.add(element(next, depth + 1));
        }
        return new DocumentNode.Items(place, items);
    }

    private DocumentNode fields(String place, int depth) throws DocumentException {
        Map<String, DocumentNode> fields = new LinkedHashMap<>();
        for (Event next = events.next(); next instanceof NodeEvent; next = events.next()) {
            DocumentNode key = element(next, depth + 1);
            if (!(key instanceof DocumentNode.Text text)) {
                throw new DocumentException(key.place(), "A key must be a word.");
            }
            if (fields.put(text.text(), element(events.next(), depth + 1)) != null) {
                throw new DocumentException(
                        key.place(), "The key \"" + text.text() + "\" is given twice; put what both say under one.");
            }
        }
        if (fields.get("<<") instanceof DocumentNode.Fields merged) {
            fields.remove("<<");
            merged.fields().forEach(fields::putIfAbsent);
        }
        return new DocumentNode.Fields(place, fields);
    }

    private static String place(String name, Optional<Mark> mark) {
        return name + mark.map(at -> ", line " + (at.getLine() + 1)).orElse("");
    }
}
