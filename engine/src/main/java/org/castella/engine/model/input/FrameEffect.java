package org.castella.engine.model.input;

/**
 * What the built-in analysis knows of one member under one ULS combination, beyond its forces.
 *
 * @param alphaCr the frame's critical factor; infinite when nothing is compressed
 * @param swayIncluded the forces hold the frame's sway effects, or those are negligible, so that the member's own
 *     length serves as its buckling length (EN 1993-1-1, 5.2.2(7)b)
 * @param bowIncluded the forces hold the member's in-plane bow and its second-order effect
 * @param movesSideways the frame's mode moves the member's ends out of its web's plane, and no imperfection follows it
 */
public record FrameEffect(
        String combination, double alphaCr, boolean swayIncluded, boolean bowIncluded, boolean movesSideways) {}
