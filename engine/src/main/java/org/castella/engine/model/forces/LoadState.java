package org.castella.engine.model.forces;

/** The forces of one combination, in whatever form a check takes them, which can be scaled to find its load factor. */
public interface LoadState<S extends LoadState<S>> {
    String combination();

    S times(double factor);
}
