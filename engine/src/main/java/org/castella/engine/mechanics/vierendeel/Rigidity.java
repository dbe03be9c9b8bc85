package org.castella.engine.mechanics.vierendeel;

/** The axial, bending and shear rigidities of a uniform bar; the last may be infinite. */
public record Rigidity(double ea, double ei, double ga) {}
