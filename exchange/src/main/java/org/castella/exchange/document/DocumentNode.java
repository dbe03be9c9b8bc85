package org.castella.exchange.document;

import java.util.List;
import java.util.Map;

/**
 * A value in a YAML or JSON document. Scalars stay text, so that a member named {@code 007} or {@code no} keeps its
 * name.
 */
public sealed interface DocumentNode {
    /** The file and the line where it stands, for messages. */
    String place();

    /** A scalar; empty for a null. */
    record Text(String place, String text) implements DocumentNode {}

    /** A sequence. */
    record Items(String place, List<DocumentNode> items) implements DocumentNode {}

    /** A mapping, in the document's order. */
    record Fields(String place, Map<String, DocumentNode> fields) implements DocumentNode {}
}
