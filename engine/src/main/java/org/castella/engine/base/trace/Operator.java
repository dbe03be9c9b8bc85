package org.castella.engine.base.trace;

/** The operations of a {@link Term}. */
public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    SQUARE,
    NEGATE,
    SQRT,
    ABS,
    MIN,
    MAX,
    SIN,
    COS,
    TAN,
    ASIN,
    EXP
}
