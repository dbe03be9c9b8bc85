package org.castella.engine.model.structure;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * An analysis model, as much of it as the inputs give. Every map keeps the inputs' order.
 *
 * @param nodes places in mm, by name
 * @param supports by node, in global axes
 */
@RecordBuilder
public record Structure(
        Plane plane,
        Map<String, Vector3> nodes,
        Map<String, Bar> bars,
        Map<String, Fixity> supports,
        List<LoadCase> cases,
        List<Load> loads,
        List<Combination> combinations)
        implements StructureBuilder.With {
    public static final Structure EMPTY =
            new Structure(Plane.SPACE, Map.of(), Map.of(), Map.of(), List.of(), List.of(), List.of());

    /** The plane to which a frame's movement is confined. */
    public enum Plane {
        SPACE,
        XZ,
        YZ,
        XY;

        /** The direction in which the frame cannot move; zero in space. */
        public Vector3 normal() {
            return switch (this) {
                case SPACE -> Vector3.ZERO;
                case XZ -> Vector3.Y;
                case YZ -> Vector3.X;
                case XY -> Vector3.Z;
            };
        }
    }

    public Structure {
        nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
        bars = Collections.unmodifiableMap(new LinkedHashMap<>(bars));
        supports = Collections.unmodifiableMap(new LinkedHashMap<>(supports));
        cases = List.copyOf(cases);
        loads = List.copyOf(loads);
        combinations = List.copyOf(combinations);
    }

    public static Map<String, Bar> byName(Collection<Bar> bars) {
        Map<String, Bar> named = new LinkedHashMap<>();
        bars.forEach(bar -> named.put(bar.name(), bar));
        return named;
    }

    public Bar bar(String name) {
        return Objects.requireNonNull(bars.get(name), name);
    }

    /** From the bar's start to its end, offsets included; empty unless both nodes are placed, and apart. */
    public Optional<Line> line(Bar bar) {
        Vector3 from = nodes.get(bar.start().node());
        Vector3 to = nodes.get(bar.end().node());
        if (from == null || to == null) {
            return Optional.empty();
        }
        return Optional.of(new Line(
                        from.plus(bar.start().offset()), to.plus(bar.end().offset())))
                .filter(line -> line.length() > 0);
    }

    public Optional<Axes> axes(Bar bar) {
        return line(bar).map(line -> Axes.of(line.direction(), bar.gamma()));
    }

    /** Zero when it is not known. */
    public double length(Bar bar) {
        return line(bar).map(Line::length).orElse(bar.statedLength());
    }

    public Structure withBars(Collection<Bar> others) {
        return withBars(byName(others));
    }

    /** Some of its bars, with their nodes and supports and with no loads. */
    public Structure part(List<String> names) {
        List<Bar> own = names.stream().map(this::bar).toList();
        Map<String, Vector3> places = new LinkedHashMap<>();
        Map<String, Fixity> held = new LinkedHashMap<>();
        own.stream().flatMap(Bar::nodes).forEach(node -> {
            Optional.ofNullable(nodes.get(node)).ifPresent(place -> places.put(node, place));
            Optional.ofNullable(supports.get(node)).ifPresent(support -> held.put(node, support));
        });
        return new Structure(plane, places, byName(own), held, List.of(), List.of(), List.of());
    }
}
