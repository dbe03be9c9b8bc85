package org.castella.engine.rules.steel.torsion;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.member.Restraints;

/** The torque from loads in a channel's web, which miss its shear centre. */
final class WebEccentricity {
    private static final int SAMPLES = 16;

    private WebEccentricity() {}

    /** The diagram with that torque added, in the sense that adds to its own, since the toes may point either way. */
    static ForceDiagram added(ForceDiagram diagram, double eccentricity, List<Double> forks) {
        TreeSet<Double> stops = new TreeSet<>(forks);
        stops.add(diagram.length());
        List<ForceDiagram> bays = new ArrayList<>();
        double from = 0;
        for (double to : stops) {
            if (to > from + Restraints.SAME_PLACE) {
                boolean between = !forks.isEmpty()
                        && from >= forks.get(0) - Restraints.SAME_PLACE
                        && to <= forks.get(forks.size() - 1);
                bays.add(inBay(diagram.between(from, to), eccentricity, between));
                from = to;
            }
        }
        return ForceDiagram.joined(bays);
    }

    /** Between two forks the mean shear comes from the end moments, and twists nothing. */
    private static ForceDiagram inBay(ForceDiagram bay, double eccentricity, boolean betweenForks) {
        double mean = betweenForks
                ? bay.pieces().stream().mapToDouble(WebEccentricity::shearArea).sum() / bay.length()
                : 0;
        double agreement = IntStream.range(0, SAMPLES)
                .mapToObj(i -> bay.at(bay.length() * (i + 0.5) / SAMPLES))
                .mapToDouble(forces -> forces.mx() * (forces.vz() - mean))
                .sum();
        double lever = agreement < 0 ? -eccentricity : eccentricity;
        return new ForceDiagram(bay.pieces().stream()
                .map(piece -> Piece.of(
                        piece.from(),
                        piece.to(),
                        force -> force == Component.MX
                                ? piece.mx()
                                        .plus(piece.vz()
                                                .plus(Cubic.constant(-mean))
                                                .times(lever))
                                : piece.curve(force)))
                .toList());
    }

    /** The area under the shear diagram, by Simpson's rule. */
    private static double shearArea(Piece piece) {
        Cubic shear = piece.vz();
        return piece.length() * (shear.at(0) + 4 * shear.at(piece.length() / 2) + shear.at(piece.length())) / 6;
    }
}
