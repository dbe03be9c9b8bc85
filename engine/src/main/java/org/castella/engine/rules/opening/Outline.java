package org.castella.engine.rules.opening;

import org.castella.engine.member.Opening;

/** An opening's edge, level by level. */
final class Outline {
    private Outline() {}

    /** How far the opening reaches along the beam from its centre, at a level above or below the centre. */
    static double reach(Opening opening, double level) {
        double half = opening.height() / 2;
        double rise = Math.min(Math.abs(level), half);
        double slope = (opening.length() - opening.flat()) / 2;
        return opening.length() / 2
                - switch (opening.shape()) {
                    case CIRCULAR, ELONGATED -> setBack(rise, half);
                    case RECTANGULAR ->
                        setBack(Math.max(0, rise - half + opening.cornerRadius()), opening.cornerRadius());
                    case HEXAGONAL -> slope * rise / half;
                    case SINUSOIDAL -> slope * Math.acos(1 - 2 * rise / half) / Math.PI;
                };
    }

    private static double setBack(double rise, double radius) {
        return radius - Math.sqrt(Math.max(0, radius * radius - rise * rise));
    }
}
