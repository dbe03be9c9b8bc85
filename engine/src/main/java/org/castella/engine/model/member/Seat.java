package org.castella.engine.model.member;

import org.castella.engine.model.forces.LoadLevel;

/**
 * The way in which the force from a bar that meets a member at a node enters that member.
 *
 * @param share the part of the step in the shear that presses on a flange; beams that frame into the web bring the rest
 * @param bearing the depth of the bar that stands there; zero for a bare load
 * @param side the flange that bars pull on, if they all come from that side; else the centre
 * @param height of the free head of a post that stands there, above the axis; zero for none
 */
public record Seat(double x, double share, double bearing, LoadLevel side, double height) {
    public Seat(double x, double share, double bearing) {
        this(x, share, bearing, LoadLevel.CENTRE, 0);
    }

    public Seat at(double newX) {
        return new Seat(newX, share, bearing, side, height);
    }
}
