package org.castella.engine.assembly.runs.lines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.ImportedForces;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Restraints;

/** Joins the loadings of a run's parts, and cuts lengths out of them. */
public final class RunLoadings {
    /** A step in the shear below this share of the largest shear is rounding. */
    private static final double LEAST_STEP = 1e-3;

    private record Key(String combination, LimitState limitState) {}

    private RunLoadings() {}

    /** Under every combination that any part has. */
    public static List<Loading> joined(List<Run.Part> parts) {
        return joined(
                parts,
                parts.stream()
                        .flatMap(part -> part.loaded().loadings().stream())
                        .toList());
    }

    /** Under the combinations of the given loadings. A part that lacks one has no forces under it. */
    public static List<Loading> joined(List<Run.Part> parts, List<Loading> wanted) {
        if (parts.size() == 1 && !parts.get(0).reversed() && !parts.get(0).turned()) {
            return parts.get(0).loaded().loadings();
        }
        List<Map<Key, List<Loading>>> readings = parts.stream()
                .map(part -> part.loaded().loadings().stream().collect(Collectors.groupingBy(RunLoadings::key)))
                .toList();
        List<Loading> joined = new ArrayList<>();
        for (Key key : wanted.stream().map(RunLoadings::key).distinct().toList()) {
            List<List<Loading>> ofParts = IntStream.range(0, parts.size())
                    .mapToObj(i -> inRun(parts.get(i), key, readings.get(i).getOrDefault(key, List.of())))
                    .toList();
            int count = ofParts.stream().mapToInt(List::size).max().orElseThrow();
            for (int i = 0; i < count; i++) {
                int reading = i;
                joined.add(endToEnd(ofParts.stream()
                        .map(part -> part.get(reading * part.size() / count))
                        .toList()));
            }
        }
        return joined;
    }

    /** The length between two points, with x from the first. */
    public static Loading between(Loading loading, double from, double to) {
        if (from == 0 && to > loading.diagram().length() - ForceDiagram.SAME_POINT) {
            return loading;
        }
        List<SpanLoad> known = loading.knownLoads();
        return new Loading(
                loading.combination(),
                loading.limitState(),
                loading.diagram().between(from, to),
                loading.origin(),
                known == null
                        ? null
                        : known.stream()
                                .flatMap(load ->
                                        within(load, from, to, loading.diagram().length()))
                                .map(load -> shifted(load, -from))
                                .toList());
    }

    private static Key key(Loading loading) {
        return new Key(loading.combination(), loading.limitState());
    }

    /**
     * One part's loadings under a combination, seen along the run. Those of our own analysis match the other parts' by
     * their order; an export's are sorted from hogging to sagging, so that like goes with like.
     */
    private static List<Loading> inRun(Run.Part part, Key key, List<Loading> readings) {
        double length = part.member().length();
        if (readings.isEmpty()) {
            return List.of(Loading.imported(key.combination(), key.limitState(), ForceDiagram.none(length)));
        }
        Stream<Loading> oriented = readings.stream().map(loading -> oriented(loading, part.reversed(), part.turned()));
        return (readings.get(0).origin() == Loading.Origin.IMPORTED
                        ? oriented.sorted(Comparator.comparing(Loading::diagram, ImportedForces.HOGGING_TO_SAGGING))
                        : oriented)
                .toList();
    }

    private static Loading oriented(Loading loading, boolean reversed, boolean turned) {
        if (!reversed && !turned) {
            return loading;
        }
        double length = loading.diagram().length();
        List<SpanLoad> known = loading.knownLoads();
        return new Loading(
                loading.combination(),
                loading.limitState(),
                new BarSpan("", 0, length, reversed, turned).inMemberAxes(loading.diagram()),
                loading.origin(),
                known == null
                        ? null
                        : known.stream()
                                .map(load -> oriented(load, length, reversed, turned))
                                .toList());
    }

    private static SpanLoad oriented(SpanLoad load, double length, boolean reversed, boolean turned) {
        LoadLevel level = !turned || load.level() == LoadLevel.CENTRE
                ? load.level()
                : load.level() == LoadLevel.TOP ? LoadLevel.BOTTOM : LoadLevel.TOP;
        SpanLoad signed = load.times(turned ? -1 : 1);
        if (signed instanceof SpanLoad.Point point) {
            return new SpanLoad.Point(reversed ? length - point.x() : point.x(), point.force(), level, point.bearing());
        }
        SpanLoad.Spread spread = (SpanLoad.Spread) signed;
        return reversed
                ? new SpanLoad.Spread(length - spread.to(), length - spread.from(), spread.end(), spread.start(), level)
                : new SpanLoad.Spread(spread.from(), spread.to(), spread.start(), spread.end(), level);
    }

    /** Where the loads are known, what arrives at each node between the parts joins them. */
    private static Loading endToEnd(List<Loading> parts) {
        ForceDiagram diagram =
                ForceDiagram.joined(parts.stream().map(Loading::diagram).toList());
        Loading first = parts.get(0);
        if (parts.stream().anyMatch(part -> part.knownLoads() == null)) {
            return Loading.imported(first.combination(), first.limitState(), diagram);
        }
        double least =
                Math.max(1, LEAST_STEP * Math.abs(diagram.peak(Component.VZ).value()));
        List<SpanLoad> loads = new ArrayList<>();
        double start = 0;
        for (Loading part : parts) {
            double node = start;
            part.loads().forEach(load -> loads.add(shifted(load, node)));
            double stated = loads.stream()
                    .mapToDouble(load ->
                            load instanceof SpanLoad.Point point && Math.abs(point.x() - node) < Restraints.SAME_PLACE
                                    ? point.force()
                                    : 0)
                    .sum();
            double rest = diagram.before(node).vz() - diagram.after(node).vz() - stated;
            if (node > 0 && Math.abs(rest) > least) {
                loads.add(new SpanLoad.Point(node, rest, rest > 0 ? LoadLevel.TOP : LoadLevel.BOTTOM, 0));
            }
            start += part.diagram().length();
        }
        return new Loading(first.combination(), first.limitState(), diagram, first.origin(), loads);
    }

    /** The part of a load between two points. A point load on a cut is left out, since the shear there has it. */
    private static Stream<SpanLoad> within(SpanLoad load, double from, double to, double length) {
        if (load instanceof SpanLoad.Spread spread) {
            double start = Math.max(from, spread.from());
            double end = Math.min(to, spread.to());
            return end - start > ForceDiagram.SAME_POINT
                    ? Stream.of(new SpanLoad.Spread(start, end, spread.at(start), spread.at(end), spread.level()))
                    : Stream.empty();
        }
        double x = ((SpanLoad.Point) load).x();
        return (from == 0 || x > from + Restraints.SAME_PLACE)
                        && (to > length - Restraints.SAME_PLACE || x < to - Restraints.SAME_PLACE)
                ? Stream.of(load)
                : Stream.empty();
    }

    private static SpanLoad shifted(SpanLoad load, double by) {
        if (load instanceof SpanLoad.Spread spread) {
            return new SpanLoad.Spread(
                    spread.from() + by, spread.to() + by, spread.start(), spread.end(), spread.level());
        }
        SpanLoad.Point point = (SpanLoad.Point) load;
        return new SpanLoad.Point(point.x() + by, point.force(), point.level(), point.bearing());
    }
}
