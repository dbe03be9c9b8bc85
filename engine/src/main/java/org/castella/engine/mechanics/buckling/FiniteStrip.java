package org.castella.engine.mechanics.buckling;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.mechanics.solver.Band;
import org.castella.engine.mechanics.solver.CriticalFactor;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.TeeSection;

/**
 * Local buckling of a chain of plates in uniform compression, by finite strips: a cubic across each strip and one sine
 * half-wave along it. The lines where plates meet stay straight and turn together, which is what sets local buckling
 * apart from buckling of the member.
 */
public final class FiniteStrip {
    public static final double POISSON = 0.3;

    /** Four strips give a plate's buckling stress to 0.02 %, or to 0.4 % between clamped edges. */
    private static final int STRIPS = 4;

    private static final double[] PLACES = {
        0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263
    };
    private static final double[] WEIGHTS = {
        0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269
    };
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final List<Plate> plates;
    private final double modulus;

    /** By node: its deflection, then its rotation; negative where held. */
    private final int[] numbers;

    private final int count;

    /**
     * A flat plate, on its centre line.
     *
     * @param copies 2 for a flange, whose outstands turn as one
     */
    public record Plate(double width, double thickness, int copies) {}

    /** A critical stress, and the length of the buckles. */
    public record Buckle(double stress, double halfWave) {}

    /** The plates in order; an outer edge is free, or else simply supported. */
    public FiniteStrip(List<Plate> plates, boolean firstEdgeFree, boolean lastEdgeFree, double modulus) {
        this.plates = List.copyOf(plates);
        this.modulus = modulus;
        int last = STRIPS * plates.size();
        numbers = new int[2 * (last + 1)];
        int next = 0;
        for (int node = 0; node <= last; node++) {
            boolean held = node == 0 ? !firstEdgeFree : node == last ? !lastEdgeFree : node % STRIPS == 0;
            numbers[2 * node] = held ? -1 : next++;
            numbers[2 * node + 1] = next++;
        }
        count = next;
    }

    /** The solid section. */
    public static FiniteStrip of(ISection shape, double modulus) {
        return new FiniteStrip(
                List.of(flange(shape.top()), new Plate(shape.flangeSpacing(), shape.tw(), 1), flange(shape.bottom())),
                true,
                true,
                modulus);
    }

    /** A tee beside an opening, whose stem has a free edge. */
    public static FiniteStrip of(TeeSection tee, double modulus) {
        return new FiniteStrip(
                List.of(flange(tee), new Plate(tee.depth() - tee.tf() / 2, tee.tw(), 1)), true, true, modulus);
    }

    private static Plate flange(TeeSection tee) {
        return new Plate(tee.b() / 2, tee.tf(), 2);
    }

    /** The lowest stress at any half-wave up to the given length: a coarse scan, then golden sections round its best. */
    public Buckle least(double longest) {
        double shortest = Math.min(
                longest, plates.stream().mapToDouble(Plate::width).min().orElseThrow() / 2);
        double step = 1.5;
        Buckle best = at(longest, 0);
        Buckle previous = best;
        for (double length = longest / step; length > shortest / step; length /= step) {
            previous = at(length, previous.stress());
            best = previous.stress() < best.stress() ? previous : best;
        }
        double low = best.halfWave() / step;
        double high = Math.min(longest, best.halfWave() * step);
        Buckle left = at(high - GOLDEN * (high - low), best.stress());
        Buckle right = at(low + GOLDEN * (high - low), best.stress());
        while (high - low > 0.01 * high) {
            if (left.stress() < right.stress()) {
                high = right.halfWave();
                right = left;
                left = at(high - GOLDEN * (high - low), right.stress());
            } else {
                low = left.halfWave();
                left = right;
                right = at(low + GOLDEN * (high - low), left.stress());
            }
        }
        return Stream.of(best, left, right)
                .min(Comparator.comparingDouble(Buckle::stress))
                .orElseThrow();
    }

    private Buckle at(double halfWave, double guess) {
        double k2 = Math.pow(Math.PI / halfWave, 2);
        Band stiffness = new Band(count, 3);
        Band geometric = new Band(count, 3);
        for (int p = 0; p < plates.size(); p++) {
            Plate plate = plates.get(p);
            double width = plate.width() / STRIPS;
            double rigidity = modulus * Math.pow(plate.thickness(), 3) / (12 * (1 - POISSON * POISSON));
            double[] bending = new double[16];
            double[] load = new double[16];
            for (int point = 0; point < PLACES.length; point++) {
                double[] n = HermiteShapes.shapes(PLACES[point], width);
                double weight = WEIGHTS[point] * width * plate.copies();
                for (int entry = 0; entry < 16; entry++) {
                    int i = entry / 4;
                    int j = entry % 4;
                    bending[entry] += weight
                            * rigidity
                            * (n[8 + i] * n[8 + j]
                                    + k2 * k2 * n[i] * n[j]
                                    - POISSON * k2 * (n[i] * n[8 + j] + n[8 + i] * n[j])
                                    + 2 * (1 - POISSON) * k2 * n[4 + i] * n[4 + j]);
                    load[entry] -= weight * plate.thickness() * k2 * n[i] * n[j];
                }
            }
            for (int strip = p * STRIPS; strip < (p + 1) * STRIPS; strip++) {
                for (int entry = 0; entry < 16; entry++) {
                    int row = numbers[2 * strip + entry / 4];
                    int column = numbers[2 * strip + entry % 4];
                    if (column >= 0 && column <= row) {
                        stiffness.add(row, column, bending[entry]);
                        geometric.add(row, column, load[entry]);
                    }
                }
            }
        }
        return new Buckle(
                CriticalFactor.of(stiffness, geometric, guess > 0 ? 0.95 * guess : modulus / 300, 1e4 * modulus),
                halfWave);
    }
}
