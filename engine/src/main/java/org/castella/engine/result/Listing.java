package org.castella.engine.result;

import java.util.List;

/** A small table of text. */
public record Listing(String title, List<String> headers, List<List<String>> rows) implements Exhibit {}
