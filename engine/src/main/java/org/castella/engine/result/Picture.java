package org.castella.engine.result;

/** A PNG image, in Base64. */
public record Picture(String title, String png) implements Exhibit {}
