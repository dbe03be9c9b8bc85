package org.castella.engine.rules.sway;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.rules.sway.ColumnStack.Floor;
import org.jspecify.annotations.Nullable;

/** Finds a model's columns, and tells their floors from their rails, ties and brackets. */
final class ColumnFinder {
    /** Beams that are nearer than this in level, in mm, are one floor. */
    private static final double LEAST_STOREY = 1500;

    /** A floor beam has this share of the column's stiffness, or brings this share of the greatest beam's load. */
    private static final double FLOOR_SHARE = 0.1;

    /** A steeper bar is a brace, and a beam whose web leans more than this lies flat, as a rail does. */
    private static final double FLOOR_BEAM = Math.cos(Math.toRadians(35));

    private static final double SLOPING = Math.sin(Math.toRadians(15));

    private final Structure structure;
    private final Connections connections;
    private final Map<String, LoadedMember> owners = new HashMap<>();
    private final Map<String, ColumnStack> ofBars = new HashMap<>();

    ColumnFinder(LoadedModel model) {
        structure = model.model().structure();
        connections = new Connections(structure);
        model.members().forEach(loaded -> loaded.member().bars().forEach(span -> owners.put(span.bar(), loaded)));
        Set<String> seen = new HashSet<>();
        for (Bar bar : structure.bars().values()) {
            if (isUpright(bar) && !seen.contains(bar.name())) {
                List<Bar> stack = stack(bar);
                stack.forEach(one -> seen.add(one.name()));
                if (isColumn(stack)) {
                    ColumnStack column = new ColumnStack(stack, floors(stack));
                    stack.forEach(one -> ofBars.put(one.name(), column));
                }
            }
        }
    }

    /** The columns that the member is a part of. */
    List<ColumnStack> columnsOf(Member member) {
        return member.bars().stream()
                .map(span -> ofBars.get(span.bar()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private boolean isUpright(Bar bar) {
        return connections.isUpright(bar) && !bar.tensionOnly();
    }

    private List<Bar> stack(Bar seed) {
        Deque<Bar> bars = new ArrayDeque<>(List.of(seed));
        for (Bar next = onward(seed, true); next != null; next = onward(next, true)) {
            bars.addLast(next);
        }
        for (Bar next = onward(seed, false); next != null; next = onward(next, false)) {
            bars.addFirst(next);
        }
        return List.copyOf(bars);
    }

    /** A column goes on through the most nearly plumb bars at a node, and a steep brace does not. */
    private @Nullable Bar onward(Bar bar, boolean up) {
        String node = end(bar, up);
        return bar.equals(plumbest(node, !up)) ? plumbest(node, up) : null;
    }

    private @Nullable Bar plumbest(String node, boolean above) {
        return connections.barsAt(node).stream()
                .filter(bar -> isUpright(bar) && end(bar, !above).equals(node))
                .max(Comparator.comparingDouble(this::steepness))
                .orElse(null);
    }

    /**
     * A column stands on a support, or is as high as a storey and no part of a truss. A brace beside a column is not
     * one.
     */
    private boolean isColumn(List<Bar> stack) {
        Bar lowest = stack.get(0);
        Bar highest = stack.get(stack.size() - 1);
        String foot = end(lowest, false);
        String head = end(highest, true);
        if (height(head) - height(foot) < LEAST_STOREY || !highest.equals(plumbest(head, false))) {
            return false;
        }
        return structure.supports().containsKey(foot)
                || (!connections.isLoose(foot)
                        && Stream.of(foot, head)
                                .flatMap(node -> connections.barsAt(node).stream())
                                .noneMatch(bar -> !stack.contains(bar) && isDiagonal(bar, foot, head)));
    }

    /** A truss's diagonal runs between the levels of its post's ends; a rafter rises above the head. */
    private boolean isDiagonal(Bar bar, String foot, String head) {
        return steepness(bar) > SLOPING
                && (end(bar, false).equals(foot) || end(bar, true).equals(head));
    }

    private List<Floor> floors(List<Bar> stack) {
        double most =
                stack.stream().mapToDouble(bar -> load(end(bar, true))).max().orElse(0);
        String foot = end(stack.get(0), false);
        List<Floor> floors = new ArrayList<>(List.of(new Floor(foot, height(foot), 0)));
        for (int i = 0; i < stack.size(); i++) {
            String node = end(stack.get(i), true);
            Floor floor = new Floor(node, height(node), i + 1);
            boolean near = floor.height() - floors.get(floors.size() - 1).height() < LEAST_STOREY;
            if (i == stack.size() - 1) {
                if (near && floors.size() > 1) {
                    floors.remove(floors.size() - 1);
                }
                floors.add(floor);
            } else if (!near && isFloor(node, stack.get(i), most)) {
                floors.add(floor);
            }
        }
        return floors;
    }

    private boolean isFloor(String node, Bar column, double mostLoad) {
        return load(node) > FLOOR_SHARE * mostLoad
                || floorBeams(node).anyMatch(beam -> rigidity(beam) >= FLOOR_SHARE * rigidity(column));
    }

    private Stream<Bar> floorBeams(String node) {
        return connections.barsAt(node).stream()
                .filter(bar -> !connections.hangsFrom(bar, node)
                        && structure
                                .axes(bar)
                                .filter(axes -> Math.abs(axes.z().z()) > FLOOR_BEAM)
                                .isPresent());
    }

    /** The greatest shear that a beam brings to a node. */
    private double load(String node) {
        return floorBeams(node).mapToDouble(beam -> shear(beam, node)).max().orElse(0);
    }

    private double shear(Bar beam, String node) {
        LoadedMember owner = owners.get(beam.name());
        if (owner == null) {
            return 0;
        }
        BarSpan span = owner.member().bars().stream()
                .filter(one -> one.bar().equals(beam.name()))
                .findFirst()
                .orElseThrow();
        boolean atStart = beam.start().node().equals(node) != span.reversed();
        return owner.loadings().stream()
                .map(Loading::diagram)
                .map(diagram -> atStart ? diagram.after(span.start()) : diagram.before(span.start() + span.length()))
                .mapToDouble(forces -> Math.abs(forces.vz()))
                .max()
                .orElse(0);
    }

    private double rigidity(Bar bar) {
        LoadedMember owner = owners.get(bar.name());
        return owner == null
                ? 0
                : owner.member().material().elasticModulus()
                        * owner.member().section().inAnalysis().iy();
    }

    private double steepness(Bar bar) {
        return structure.line(bar).map(line -> Math.abs(line.direction().z())).orElse(0.0);
    }

    private String end(Bar bar, boolean upper) {
        boolean rises = height(bar.end().node()) > height(bar.start().node());
        return (rises == upper ? bar.end() : bar.start()).node();
    }

    private double height(String node) {
        return Objects.requireNonNull(structure.nodes().get(node)).z();
    }
}
