package org.castella.engine.mechanics.vierendeel;

/**
 * How a member's ends move against the line between them. Each does work with one end force, so all are positive under
 * tension and sagging: for a solid beam the rotations are ∫ M (1 - x/L) / EI and ∫ M (x/L) / EI, plus the shear's part.
 */
public record Deformation(double elongation, double startRotation, double endRotation) {}
