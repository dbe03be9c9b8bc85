package org.castella.engine.result;

/** The mass of a member that was sized, in kg. */
public record Mass(double kilograms) implements Exhibit {}
