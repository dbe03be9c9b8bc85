package org.castella.engine.assembly.matching;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Finds the bars that run along a physical member. */
final class NearbyBars {
    /** In mm: more than any member stands from its bars. */
    private static final double CELL = 3000;

    private static final int MOST_SAMPLES = 200;
    private static final double PARALLEL = Math.cos(Math.toRadians(5));

    /** Beyond the section, how far a bar may lie above or below, as in a slab, and to the side. */
    private static final double ABOVE = 350;

    private static final double ASIDE = 100;

    /** In mm: a cut member comes before an uncut one that is up to this much nearer. */
    private static final double COPY = 20;

    private final Structure structure;
    private final Map<Cell, List<Bar>> cells = new HashMap<>();

    private record Cell(long x, long y, long z) {}

    /**
     * A bar beside a member.
     *
     * @param stretch the part of the bar that they share
     * @param misfit the smaller, the likelier that they are one
     */
    record Pair(PairedMember part, Bar bar, Line stretch, double misfit) {}

    NearbyBars(Structure structure, Collection<Bar> bars) {
        this.structure = structure;
        for (Bar bar : bars) {
            structure
                    .line(bar)
                    .ifPresent(line -> cells(line, 0)
                            .forEach(cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>())
                                    .add(bar)));
        }
    }

    Stream<Pair> pairs(PairedMember part) {
        Line axis = part.member.axis();
        if (axis == null) {
            return Stream.empty();
        }
        return around(axis)
                .flatMap(bar -> pair(part, axis, bar, structure.line(bar).orElseThrow()).stream());
    }

    /** The bars that come within a few metres of a line, by name. */
    Stream<Bar> around(Line line) {
        Map<String, Bar> near = new TreeMap<>();
        cells(line, 1).forEach(cell -> cells.getOrDefault(cell, List.of()).forEach(bar -> near.put(bar.name(), bar)));
        return near.values().stream();
    }

    /** Whether a line runs along a member, near enough to be its bar's. */
    static boolean runsAlong(PhysicalMember member, Line axis, Line line) {
        Vector3 middle = axis.middle();
        return Math.abs(axis.direction().dot(line.direction())) > PARALLEL
                && line.distanceTo(middle) < member.section().depth() + ABOVE + ASIDE
                && Math.abs(line.along(middle) - line.length() / 2) < (line.length() + axis.length()) / 2;
    }

    private static Optional<Pair> pair(PairedMember part, Line axis, Bar bar, Line line) {
        double first = line.along(axis.start());
        double second = line.along(axis.end());
        double from = Math.max(0, Math.min(first, second));
        double to = Math.min(line.length(), Math.max(first, second));
        if (Math.abs(axis.direction().dot(line.direction())) < PARALLEL
                || to - from < Math.min(2 * ABOVE, 0.4 * Math.min(line.length(), axis.length()))) {
            return Optional.empty();
        }
        Line stretch = new Line(
                line.start().plus(line.direction().times(from)),
                line.start().plus(line.direction().times(to)));
        Vector3 gap = stretch.middle().minus(axis.start());
        double above = Math.abs(gap.dot(part.member.up()));
        double aside = Math.abs(gap.dot(part.member.up().cross(axis.direction())));
        Section section = part.member.section();
        if (above > section.depth() / 2 + ABOVE || aside > section.width() / 2 + ASIDE) {
            return Optional.empty();
        }
        // Plates, anchors and slabs are exported as beams too; a bar belongs to the long steel shape before them.
        double bare = 1 - (to - from) / line.length();
        double doubt = section instanceof OtherSection || section instanceof FlatBar ? 1000 : 0;
        // Of two copies of a beam, the cut one stops at its connections and the uncut one runs on to the nodes.
        doubt += part.member.isCut() && bare < 0.5 ? -COPY : 1000 * bare;
        return Optional.of(new Pair(
                part, bar, stretch, doubt + aside + Math.min(above, Math.abs(above - section.depth() / 2))));
    }

    private static Set<Cell> cells(Line line, int margin) {
        Set<Cell> cells = new HashSet<>();
        int steps = (int) Math.min(MOST_SAMPLES, Math.ceil(line.length() / CELL));
        for (int step = 0; step <= steps; step++) {
            Vector3 at = line.start()
                    .plus(line.end().minus(line.start()).times((double) step / Math.max(1, steps)))
                    .times(1 / CELL);
            for (int i = 0; i < (margin == 0 ? 1 : 27); i++) {
                cells.add(new Cell(
                        Math.round(at.x()) + i % 3 - margin,
                        Math.round(at.y()) + i / 3 % 3 - margin,
                        Math.round(at.z()) + i / 9 - margin));
            }
        }
        return cells;
    }
}
