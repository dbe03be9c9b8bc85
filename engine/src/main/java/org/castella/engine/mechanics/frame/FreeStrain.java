package org.castella.engine.mechanics.frame;

/** A bar's deformation free of stress: its strain, and its sagging curvature at the member's start with its rise per mm. */
public record FreeStrain(double axial, double curvature, double rise) {
    public static final FreeStrain NONE = new FreeStrain(0, 0, 0);

    /** The one whose curvature turns the ends of a length, which starts at the given x, by so much against its chord. */
    public static FreeStrain turningEnds(double axial, double startTurn, double endTurn, double from, double length) {
        double rise = 6 * (endTurn - startTurn) / (length * length);
        return new FreeStrain(axial, (4 * startTurn - 2 * endTurn) / length - rise * from, rise);
    }

    public FreeStrain plus(FreeStrain other) {
        return new FreeStrain(axial + other.axial, curvature + other.curvature, rise + other.rise);
    }
}
