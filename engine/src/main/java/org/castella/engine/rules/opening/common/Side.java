package org.castella.engine.rules.opening.common;

/** One of the two tees. */
public enum Side {
    TOP("tT"),
    BOTTOM("bT");

    private final String subscript;

    Side(String subscript) {
        this.subscript = subscript;
    }

    public String subscript() {
        return subscript;
    }
}
