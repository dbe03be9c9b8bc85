package org.castella.engine.model.input;

/** The title block of a calculation; each part may be empty. */
public record Title(String project, String author, String date) {
    public static final Title NONE = new Title("", "", "");
}
