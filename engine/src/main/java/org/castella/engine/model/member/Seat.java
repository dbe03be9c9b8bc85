package org.castella.engine.model.member;

/**
 * How the force that arrives at a node enters a member.
 *
 * @param share the part of the step in the shear that presses on a flange; beams that frame into the web bring the rest
 * @param bearing the depth of the bar that stands there; zero for a bare load
 * @param hung whether all the bars in the web's plane come from above, so that what lifts it pulls on its top flange
 */
public record Seat(double x, double share, double bearing, boolean hung) {
    public Seat(double x, double share, double bearing) {
        this(x, share, bearing, false);
    }

    public Seat at(double newX) {
        return new Seat(newX, share, bearing, hung);
    }
}
