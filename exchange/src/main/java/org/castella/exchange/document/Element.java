package org.castella.exchange.document;

import java.util.List;
import java.util.Map;

/** A part of a document. Scalars stay text, so that a member named {@code 007} or {@code no} keeps its name. */
public sealed interface Element {
    /** Where it stands, for messages. */
    String place();

    /** A scalar; empty for a null. */
    record Text(String place, String text) implements Element {}

    /** A sequence. */
    record Items(String place, List<Element> items) implements Element {}

    /** A mapping, in the document's order. */
    record Fields(String place, Map<String, Element> fields) implements Element {}
}
