package org.castella.engine.mechanics.frame;

/** A bar's deformation free of stress: its strain, and its sagging curvature at the member's start with its rise per mm. */
public record Strain(double axial, double curvature, double rise) {
    public static final Strain NONE = new Strain(0, 0, 0);

    /** The one whose curvature turns the ends of a length, which starts at the given x, by so much against its chord. */
    public static Strain turningEnds(double axial, double startTurn, double endTurn, double from, double length) {
        double rise = 6 * (endTurn - startTurn) / (length * length);
        return new Strain(axial, (4 * startTurn - 2 * endTurn) / length - rise * from, rise);
    }

    public Strain plus(Strain other) {
        return new Strain(axial + other.axial, curvature + other.curvature, rise + other.rise);
    }
}
