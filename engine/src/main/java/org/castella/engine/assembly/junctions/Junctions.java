package org.castella.engine.assembly.junctions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.BarChain;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Cuts each bar at the nodes that lie on it and that another bar, a support or a load uses, as analysis programs do
 * before they solve. The first part keeps the bar's name, the next are NAME:2, NAME:3; together they stay one member.
 */
public final class Junctions {
    /** In mm. */
    private static final double ON_THE_BAR = 1;

    record Part(Bar bar, double from, double to) {}

    private record Node(String name, Vector3 at) {}

    private final Structure structure;
    private final BiPredicate<Bar, Double> mayCut;
    private final NavigableMap<Double, List<Node>> usedByX = new TreeMap<>();
    private final Map<String, List<Part>> cut = new LinkedHashMap<>();

    /** A bar is cut only at the distances from its start that the test allows. */
    Junctions(Structure structure, BiPredicate<Bar, Double> mayCut) {
        this.structure = structure;
        this.mayCut = mayCut;
        Set<String> used = new HashSet<>(structure.supports().keySet());
        structure
                .bars()
                .values()
                .forEach(
                        bar -> used.addAll(List.of(bar.start().node(), bar.end().node())));
        structure.loads().forEach(load -> {
            if (load instanceof Load.Nodal nodal) {
                used.add(nodal.node());
            }
        });
        structure.nodes().forEach((name, at) -> {
            if (used.contains(name)) {
                usedByX.computeIfAbsent(at.x(), unused -> new ArrayList<>()).add(new Node(name, at));
            }
        });
        for (Bar bar : structure.bars().values()) {
            List<Part> parts = structure.line(bar).isPresent() ? parts(bar) : List.of();
            if (parts.size() > 1) {
                cut.put(bar.name(), parts);
            }
        }
    }

    /** For the built-in analysis; bars with imported forces are cut by {@link MeshedBars}. */
    public static Model joined(Model model, Problems problems) {
        Junctions junctions = new Junctions(model.structure(), (bar, x) -> true);
        if (junctions.cut.isEmpty()) {
            return model;
        }
        problems.add(JunctionNote.BARS_JOINED.note("Nodes lie on bar " + Spelling.listed(junctions.cut.keySet())
                + " between the ends; what meets there was joined rigidly to it."));
        return junctions.appliedTo(model);
    }

    Model appliedTo(Model model) {
        List<Bar> bars = structure.bars().values().stream()
                .flatMap(bar -> isCut(bar.name()) ? of(bar.name()).map(Part::bar) : Stream.of(bar))
                .toList();
        return model.withDescriptions(descriptions(model.descriptions()))
                .withStructure(structure
                        .withBars(bars)
                        .withLoads(
                                structure.loads().stream().flatMap(this::shared).toList()));
    }

    private boolean isCut(String bar) {
        return cut.containsKey(bar);
    }

    Stream<Part> of(String bar) {
        return cut.getOrDefault(bar, List.of()).stream();
    }

    private List<String> names(String bar) {
        return isCut(bar) ? of(bar).map(part -> part.bar().name()).toList() : List.of(bar);
    }

    private List<Part> parts(Bar bar) {
        Line line = new Line(
                Objects.requireNonNull(structure.nodes().get(bar.start().node())),
                Objects.requireNonNull(structure.nodes().get(bar.end().node())));
        double length = structure.length(bar);
        NavigableMap<Double, Bar.End> ends = new TreeMap<>();
        for (List<Node> nodes : usedByX.subMap(
                        Math.min(line.start().x(), line.end().x()) - ON_THE_BAR,
                        Math.max(line.start().x(), line.end().x()) + ON_THE_BAR)
                .values()) {
            for (Node node : nodes) {
                double share = line.along(node.at()) / line.length();
                if (Math.min(share, 1 - share) * line.length() > ON_THE_BAR
                        && line.distanceTo(node.at()) <= ON_THE_BAR
                        && mayCut.test(bar, share * length)) {
                    ends.putIfAbsent(
                            share * length,
                            new Bar.End(
                                    node.name(),
                                    Fixity.FIXED,
                                    bar.start()
                                            .offset()
                                            .times(1 - share)
                                            .plus(bar.end().offset().times(share))));
                }
            }
        }
        ends.put(length, bar.end());
        List<Part> parts = new ArrayList<>();
        Map.Entry<Double, Bar.End> start = Map.entry(0.0, bar.start());
        Vector3 z = structure.axes(bar).orElseThrow().z();
        for (Map.Entry<Double, Bar.End> end : ends.entrySet()) {
            String name = parts.isEmpty() ? bar.name() : bar.name() + ":" + (parts.size() + 1);
            while (!parts.isEmpty() && structure.bars().containsKey(name)) {
                name += "'";
            }
            Bar part = bar.withName(name)
                    .withEnds(start.getValue(), end.getValue())
                    .withStatedLength(0);
            // A node a little off a column would swing the part's default axes round.
            parts.add(new Part(
                    structure
                            .line(part)
                            .map(own -> part.withGamma(Axes.gammaOf(own.direction(), z)))
                            .orElse(part),
                    start.getKey(),
                    end.getKey()));
            start = end;
        }
        return parts;
    }

    private List<MemberDescription> descriptions(List<MemberDescription> given) {
        List<MemberDescription> all = new ArrayList<>();
        Set<String> claimed = new HashSet<>();
        for (MemberDescription member : given) {
            List<String> bars = member.loads().isEmpty() ? member.barsOrOwnName() : member.bars();
            claimed.addAll(bars);
            boolean changed = bars.stream().anyMatch(this::isCut)
                    && structure.bars().keySet().containsAll(bars);
            all.add(changed ? member.withBars(inOrder(bars)) : member);
        }
        Set<String> taken = given.stream().map(MemberDescription::name).collect(Collectors.toSet());
        cut.keySet().stream()
                .filter(bar -> !claimed.contains(bar))
                .forEach(
                        bar -> all.add(MemberDescription.ofBars(taken.contains(bar) ? "bar " + bar : bar, names(bar))));
        return all;
    }

    private List<String> inOrder(List<String> bars) {
        List<String> all = new ArrayList<>();
        for (BarSpan span : BarChain.of(structure, bars).spans()) {
            List<String> parts = new ArrayList<>(names(span.bar()));
            if (span.reversed()) {
                Collections.reverse(parts);
            }
            all.addAll(parts);
        }
        return all;
    }

    /** A load that is off its bar stays on the nearest part, where the analysis refuses it. */
    private Stream<Load> shared(Load load) {
        if (load instanceof Load.Point p && isCut(p.bar())) {
            Part part = of(p.bar())
                    .reduce((before, next) -> p.x() <= before.to() ? before : next)
                    .orElseThrow();
            return Stream.of(new Load.Point(
                    p.loadCase(),
                    part.bar().name(),
                    p.x() - part.from(),
                    p.force(),
                    p.moment(),
                    p.direction(),
                    p.level()));
        }
        if (load instanceof Load.Spread s && isCut(s.bar())) {
            return shared(s);
        }
        if (load instanceof Load.Temperature t) {
            return names(t.bar()).stream()
                    .map(name -> new Load.Temperature(t.loadCase(), name, t.rise(), t.difference()));
        }
        return load instanceof Load.SelfWeight w
                ? names(w.bar()).stream().map(name -> new Load.SelfWeight(w.loadCase(), name, w.factor()))
                : Stream.of(load);
    }

    private Stream<Load> shared(Load.Spread s) {
        double length = structure.length(structure.bar(s.bar()));
        double end = Double.isFinite(s.to()) ? s.to() : length;
        if (s.from() < 0 || s.from() >= end || end > length + ON_THE_BAR) {
            return Stream.of(s);
        }
        DoubleFunction<Vector3> at =
                x -> s.start().plus(s.end().minus(s.start()).times((x - s.from()) / (end - s.from())));
        return of(s.bar())
                .filter(part -> Math.min(end, part.to()) - Math.max(s.from(), part.from()) > 1e-6)
                .map(part -> {
                    double from = Math.max(s.from(), part.from());
                    double to = Math.min(end, part.to());
                    return new Load.Spread(
                            s.loadCase(),
                            part.bar().name(),
                            from - part.from(),
                            to - part.from(),
                            at.apply(from),
                            at.apply(to),
                            s.direction(),
                            s.level());
                });
    }
}
