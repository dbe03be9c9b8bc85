package org.castella.engine.model.member;

/** Flats over the web's full depth, on 1 or 2 sides, each of the given outstand. */
public record TransverseStiffener(double x, double width, double thickness, int sides) {}
