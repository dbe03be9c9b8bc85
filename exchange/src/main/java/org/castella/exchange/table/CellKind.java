package org.castella.exchange.table;

/** What a cell holds. A formula counts as its saved result. */
public enum CellKind {
    EMPTY,
    NUMBER,
    TEXT,
    /** A number shown as a date; its text is the ISO date. */
    DATE,
    /** An error value such as {@code #REF!}. */
    ERROR,
    /** A formula that was saved without its result. */
    UNCALCULATED
}
