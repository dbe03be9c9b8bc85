package org.castella.engine.mechanics.frame;

/** A bar's deformation free of stress: its strain, and its sagging curvature at the member's start with its rise per mm. */
public record Strain(double axial, double curvature, double rise) {
    public static final Strain NONE = new Strain(0, 0, 0);

    public Strain plus(Strain other) {
        return new Strain(axial + other.axial, curvature + other.curvature, rise + other.rise);
    }
}
