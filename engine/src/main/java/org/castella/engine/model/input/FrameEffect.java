package org.castella.engine.model.input;

/**
 * What is known of one member in its frame under one ULS combination, beyond its forces.
 *
 * @param alphaCr the critical factor: the frame's, or for a span of a run that of its own mode in the web's plane;
 *     infinite when nothing is compressed
 * @param swayIncluded the forces hold the effects of that mode, or those are negligible, so that the member's own
 *     length serves as its buckling length (EN 1993-1-1, 5.2.2(7)b)
 * @param bowIncluded the forces hold the member's in-plane bow and its second-order effect
 * @param modeIncluded the frame's lowest mode was its imperfection
 * @param alphaSideways the factor of a mode that moves its ends out of the web's plane, and that the forces leave out;
 *     infinite when there is none
 */
public record FrameEffect(
        String combination,
        double alphaCr,
        boolean swayIncluded,
        boolean bowIncluded,
        boolean modeIncluded,
        double alphaSideways) {
    public FrameEffect(
            String combination, double alphaCr, boolean swayIncluded, boolean bowIncluded, boolean modeIncluded) {
        this(combination, alphaCr, swayIncluded, bowIncluded, modeIncluded, Double.POSITIVE_INFINITY);
    }
}
