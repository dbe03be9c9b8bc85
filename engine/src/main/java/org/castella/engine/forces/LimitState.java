package org.castella.engine.forces;

/** What a combination is checked for. */
public enum LimitState {
    ULS,
    SLS
}
