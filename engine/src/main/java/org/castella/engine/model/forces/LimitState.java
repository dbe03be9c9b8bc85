package org.castella.engine.model.forces;

/** What a combination is checked for. */
public enum LimitState {
    ULS,
    SLS
}
