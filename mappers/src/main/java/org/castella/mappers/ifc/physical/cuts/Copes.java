package org.castella.mappers.ifc.physical.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.section.Section;
import org.castella.mappers.ifc.geometry.Extent;
import org.castella.mappers.ifc.geometry.Region;

/** Measures the copes and mitres at a member's ends, in a cut along its web. An end that is merely raked has none. */
final class Copes {
    /** A recess that is shorter than this, in mm, is only a clearance. */
    private static final double SHORTEST = 20;

    /** How far a weld access hole may reach into the web, in mm. */
    private static final double WELD_ACCESS = 40;

    private static final int LEVELS = 200;

    /** A cut that fills less than this share of the rectangle around it is a mitre. A cope fills nearly all of it. */
    private static final double TRIANGLE = 0.6;

    private final double depth;
    private final double origin;

    /** The levels from the top down, and the steel's reach at each. */
    private final List<Double> levels = new ArrayList<>();

    private final List<Extent> reaches = new ArrayList<>();

    private Copes(Region web, double depth, double origin) {
        this.depth = depth;
        this.origin = origin;
        for (int i = 0; i < LEVELS; i++) {
            double level = depth * (0.5 - (i + 0.5) / LEVELS);
            List<Extent> steel = web.spansAt(level);
            if (!steel.isEmpty()) {
                levels.add(level);
                reaches.add(steel.get(0).with(steel.get(steel.size() - 1)));
            }
        }
    }

    /** Finds the copes in a cut along the web, whose v runs from mid-depth. Their positions run from the origin. */
    static List<FlangeCut> in(Region web, Section section, double origin) {
        Copes copes = new Copes(web, section.depth(), origin);
        return copes.levels.size() < LEVELS / 2
                ? List.of()
                : Stream.concat(copes.atEnd(1), copes.atEnd(-1))
                        .filter(cut -> !isForWeld(cut, section.thickness()))
                        .toList();
    }

    private static boolean isForWeld(FlangeCut cut, double flange) {
        return cut.length() <= 2 * flange && cut.size() <= flange + WELD_ACCESS;
    }

    /** The copes at one end. The sense is +1 at the start and -1 at the end, so that sense × x grows inwards. */
    private Stream<FlangeCut> atEnd(int sense) {
        double[] edge = reaches.stream()
                .mapToDouble(reach -> sense > 0 ? reach.from() : -reach.to())
                .toArray();
        double[] slopes = IntStream.range(1, edge.length)
                .mapToDouble(i -> (edge[i] - edge[i - 1]) / (levels.get(i) - levels.get(i - 1)))
                .sorted()
                .toArray();
        double usual = slopes[slopes.length / 2];
        double[] raked = recesses(edge, usual);
        if (DoubleStream.of(raked).allMatch(recess -> recess <= SHORTEST)) {
            return Stream.empty();
        }
        // A slope that is flatter than 45° and stops short of a flange is a taper, and not the end's own rake.
        double[] recesses = Math.abs(usual) < 1.05 ? raked : recesses(edge, 0);
        return Stream.of(true, false).flatMap(top -> atFlange(top, sense, edge, recesses).stream());
    }

    /** How far the edge lies behind a line of that slope which touches it. */
    private double[] recesses(double[] edge, double slope) {
        double[] behind = IntStream.range(0, edge.length)
                .mapToDouble(i -> edge[i] - slope * levels.get(i))
                .toArray();
        double foremost = DoubleStream.of(behind).min().orElseThrow();
        return DoubleStream.of(behind).map(x -> x - foremost).toArray();
    }

    private Optional<FlangeCut> atFlange(boolean top, int sense, double[] edge, double[] recesses) {
        double length = 0;
        double inner = Double.NEGATIVE_INFINITY;
        double size = 0;
        double area = 0;
        for (int n = 0; n < edge.length; n++) {
            int i = top ? n : edge.length - 1 - n;
            if (recesses[i] <= SHORTEST) {
                break;
            }
            length = Math.max(length, recesses[i]);
            inner = Math.max(inner, edge[i]);
            size = depth / 2 + (top ? -1 : 1) * levels.get(i) + depth / LEVELS / 2;
            area += (recesses[i] - SHORTEST) * depth / LEVELS;
        }
        if (length == 0) {
            return Optional.empty();
        }
        boolean mitre = area < TRIANGLE * (length - SHORTEST) * size && length - SHORTEST < 2 * size;
        double one = sense * inner - origin;
        double other = sense * (inner - length) - origin;
        return Optional.of(new FlangeCut(
                mitre ? FlangeCut.Kind.MITRE : FlangeCut.Kind.COPE,
                top,
                Math.rint(Math.min(one, other)),
                Math.rint(Math.max(one, other)),
                Math.rint(mitre ? size / 2 : size)));
    }
}
