package org.castella.engine.rules.filled;

import org.castella.engine.model.section.FilledTube;

/** The continuous N-M curve of a filled tube, from rectangular stress blocks on circular segments. Compression is positive. */
record FilledTubeCurve(FilledTube shape, double fyd, double fcd, double fsd) {
    private static final int HALVINGS = 44;

    private record Forces(double n, double m) {
        Forces plus(Forces other) {
            return new Forces(n + other.n, m + other.m);
        }
    }

    /**
     * The moment that the section resists with this compression. Which way the bars face is not known, so the worse of
     * their two symmetrical positions counts.
     */
    double momentAt(double compression) {
        double facing = momentAt(compression, 0);
        return shape.bars().count() == 0
                ? facing
                : Math.min(facing, momentAt(compression, Math.PI / shape.bars().count()));
    }

    /** Finds by bisection the neutral axis that gives the compression. */
    private double momentAt(double compression, double turn) {
        double high = shape.depth() / 2;
        double low = -high;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (withAxisAt(middle, turn).n() > compression) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.max(0, withAxisAt((low + high) / 2, turn).m());
    }

    /** Each disc adds its own stresses and takes away those of the disc that it displaces. */
    private Forces withAxisAt(double z, double turn) {
        Forces sum =
                disc(shape.depth() / 2, 0, z, fyd, -fyd).plus(disc(shape.coreDiameter() / 2, 0, z, fcd - fyd, fyd));
        FilledTube.Bars bars = shape.bars();
        for (int i = 0; i < bars.count(); i++) {
            double level = shape.barRadius() * Math.sin(turn + 2 * Math.PI * i / bars.count());
            sum = sum.plus(disc(bars.diameter() / 2, level, z, fsd - fcd, -fsd));
        }
        return sum;
    }

    /** A disc centred at a level, with one stress above z and another below. */
    private static Forces disc(double radius, double level, double z, double above, double below) {
        double cut = Math.max(-radius, Math.min(radius, z - level));
        double halfChord = Math.sqrt(radius * radius - cut * cut);
        double segment = radius * radius * Math.acos(cut / radius) - cut * halfChord;
        double n = below * Math.PI * radius * radius + (above - below) * segment;
        return new Forces(n, n * level + (above - below) * 2 * Math.pow(halfChord, 3) / 3);
    }
}
