package org.castella.engine.assembly.areas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.assembly.areas.bearers.Bearers;
import org.castella.engine.assembly.areas.geometry.LoadedArea;
import org.castella.engine.assembly.areas.geometry.PanelPlane;
import org.castella.engine.assembly.areas.geometry.PlaneSegment;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Joins slabs that are drawn in pieces, as a meshed floor is. Pieces that adjoin in one plane are one panel, unless
 * each is a bay with beams of its own. Where the beams cannot carry the whole, the pieces join only as far as the next
 * beam.
 */
public final class JoinedPanels {
    /** A joint this near a beam lies on it, in mm. */
    private static final double ON_BEAM = 50;

    /** Pressures that differ by less than this are one, in MPa. */
    private static final double SAME_PRESSURE = 1e-9;

    /** A pressure on one of the pieces. */
    public record Loaded(Panel piece, Pressure pressure) {}

    /** Pressures of one kind can be added. A projected one keeps its direction. */
    private record PressureKind(Panel whole, String loadCase, Optional<Vector3> projectedAlong) {}

    private final Structure structure;
    private final List<Panel> pieces;
    private final PanelEdges mesh;
    private final Map<Panel, Integer> numbers = new HashMap<>();
    private final Map<Panel, Panel> wholes = new HashMap<>();
    private final Map<Panel, Integer> sizes = new HashMap<>();

    /** @param pieces slabs with neither a span nor bearers of their own */
    public JoinedPanels(Structure structure, Collection<Panel> pieces) {
        this.structure = structure;
        this.pieces = pieces.stream().distinct().toList();
        mesh = new PanelEdges(this.pieces);
        List<Integer> all = IntStream.range(0, this.pieces.size()).boxed().toList();
        all.forEach(number -> numbers.put(this.pieces.get(number), number));
        for (List<Integer> floor : mesh.groups(all, edge -> true)) {
            if (floor.size() > 1) {
                joined(floor).ifPresent(whole -> divide(floor, whole));
            }
        }
    }

    /** The panel of which a piece is a part; itself if it stands alone. */
    public Panel whole(Panel piece) {
        return wholes.getOrDefault(piece, piece);
    }

    /** Shares the load of all the pieces under one pressure at once. Piece by piece, a two-way panel's beams would not balance it. */
    public List<TributaryLoads> shared(List<Loaded> loads) {
        List<TributaryLoads> shares = new ArrayList<>();
        Map<PressureKind, Map<Panel, Vector3>> sums = new LinkedHashMap<>();
        for (Loaded load : loads) {
            Panel whole = whole(load.piece);
            Pressure pressure = load.pressure;
            if (whole.equals(load.piece)) {
                shares.add(TributaryLoads.of(structure, whole, pressure));
            } else if (!pressure.patch().isEmpty() && !pressure.patch().equals(load.piece.outline())) {
                shares.add(TributaryLoads.of(structure, whole, pressure, region(List.of(load.piece))));
            } else if (pressure.value().length() > 0) {
                Optional<Vector3> along = Optional.of(pressure.value().unit()).filter(unused -> pressure.projected());
                sums.computeIfAbsent(new PressureKind(whole, pressure.loadCase(), along), key -> new LinkedHashMap<>())
                        .merge(load.piece, pressure.value(), Vector3::plus);
            }
        }
        sums.forEach((kind, values) -> {
            Map<List<Long>, List<Panel>> alike = new LinkedHashMap<>();
            values.forEach((piece, value) -> alike.computeIfAbsent(rounded(value), key -> new ArrayList<>())
                    .add(piece));
            for (List<Panel> loaded : alike.values()) {
                Pressure pressure = new Pressure(
                        kind.loadCase,
                        Objects.requireNonNull(values.get(loaded.get(0))),
                        kind.projectedAlong.isPresent(),
                        loaded.size() == sizes.getOrDefault(kind.whole, 0) ? List.of() : region(loaded));
                shares.add(TributaryLoads.of(structure, kind.whole, pressure));
            }
        });
        return shares;
    }

    private void divide(List<Integer> floor, Panel whole) {
        PanelPlane plane = PanelPlane.of(whole.outline()).orElseThrow();
        Bearers bearers = whole.bearersIn(structure, plane);
        List<List<Integer>> bays = mesh.groups(floor, edge -> !liesOn(edge, plane, bearers));
        if (bays.size() == floor.size() && floor.stream().map(pieces::get).allMatch(this::isCarried)) {
            return;
        }
        if (isCarried(whole)) {
            joinInto(floor, whole);
        } else {
            bays.forEach(bay -> joined(bay).filter(this::isCarried).ifPresent(panel -> joinInto(bay, panel)));
        }
    }

    private void joinInto(List<Integer> group, Panel whole) {
        group.forEach(number -> wholes.put(pieces.get(number), whole));
        sizes.put(whole, group.size());
    }

    private static boolean liesOn(Line edge, PanelPlane plane, Bearers bearers) {
        PlaneSegment joint = PlaneSegment.between(plane.place(edge.start()), plane.place(edge.end()));
        return DoubleStream.of(0.1, 0.5, 0.9)
                .mapToObj(share -> joint.at(share * joint.length()))
                .allMatch(point ->
                        bearers.all().stream().anyMatch(bearer -> bearer.part().distanceTo(point) < ON_BEAM));
    }

    private boolean isCarried(Panel panel) {
        return TributaryLoads.of(structure, panel, Pressure.of("", Vector3.Z.times(-1e-3)))
                .isCarried();
    }

    /** Empty where the pieces overlap. */
    private Optional<Panel> joined(List<Integer> group) {
        Panel first = pieces.get(Collections.min(group));
        if (group.size() == 1) {
            return Optional.of(first);
        }
        List<List<Vector3>> loops = new ArrayList<>(mesh.loops(group));
        loops.sort(Comparator.comparingDouble(loop -> -area(loop, List.of())));
        double sum = group.stream()
                .map(pieces::get)
                .mapToDouble(piece -> area(piece.outline(), piece.holes()))
                .sum();
        String name = first.name()
                + (group.size() == 2
                        ? " and the piece beside it"
                        : " and the " + (group.size() - 1) + " pieces beside it");
        return loops.stream()
                .findFirst()
                .map(outline -> Panel.of(name, outline, first.span()).withHoles(loops.subList(1, loops.size())))
                .filter(whole -> Math.abs(area(whole.outline(), whole.holes()) - sum) < 2e-3 * sum);
    }

    private static double area(List<Vector3> outline, List<List<Vector3>> holes) {
        return PanelPlane.of(outline)
                .map(plane -> new LoadedArea(
                                plane.polygon(outline),
                                holes.stream().map(plane::polygon).toList(),
                                List.of())
                        .area())
                .orElse(0.0);
    }

    /** Makes one polygon of several pieces. A line joins each separate loop to the rest and is walked both ways, so it adds no area. */
    private List<Vector3> region(List<Panel> some) {
        List<Vector3> polygon = new ArrayList<>();
        for (List<Vector3> loop : mesh.loops(some.stream()
                .map(piece -> Objects.requireNonNull(numbers.get(piece)))
                .toList())) {
            polygon.addAll(loop);
            polygon.add(loop.get(0));
            polygon.add(polygon.get(0));
        }
        return polygon;
    }

    private static List<Long> rounded(Vector3 value) {
        return DoubleStream.of(value.x(), value.y(), value.z())
                .mapToObj(part -> Math.round(part / SAME_PRESSURE))
                .toList();
    }
}
