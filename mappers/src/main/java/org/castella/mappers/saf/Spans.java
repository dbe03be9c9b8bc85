package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.MemberDescription;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Fixity;
import org.castella.engine.structure.Line;
import org.castella.engine.structure.Load;
import org.castella.engine.structure.Vector3;

/** Cuts members at their internal nodes, where others meet them, so that the built-in analysis joins them there. */
final class Spans {
    private record Span(Bar bar, double from, double to) {}

    private final Map<String, List<Span>> spans = new LinkedHashMap<>();

    Spans(SafFrame frame) {
        frame.members().forEach((name, member) -> spans.put(name, cut(member, frame)));
    }

    List<Bar> bars() {
        return spans.values().stream().flatMap(List::stream).map(Span::bar).toList();
    }

    /** Keeps each member that was cut as one member. */
    List<MemberDescription> descriptions() {
        return spans.entrySet().stream()
                .filter(member -> member.getValue().size() > 1)
                .map(member -> MemberDescription.ofBars(
                        member.getKey(),
                        member.getValue().stream()
                                .map(span -> span.bar().name())
                                .toList()))
                .toList();
    }

    Stream<Load> shared(Load load) {
        if (load instanceof Load.Point p) {
            return of(p.bar())
                    .filter(span -> p.x() <= span.to())
                    .limit(1)
                    .map(span -> new Load.Point(
                            p.loadCase(),
                            span.bar().name(),
                            p.x() - span.from(),
                            p.force(),
                            p.moment(),
                            p.direction(),
                            p.level()));
        }
        if (load instanceof Load.Spread s) {
            DoubleFunction<Vector3> at =
                    x -> s.start().plus(s.end().minus(s.start()).times((x - s.from()) / (s.to() - s.from())));
            return of(s.bar())
                    .filter(span -> Math.min(s.to(), span.to()) - Math.max(s.from(), span.from()) > 1e-6)
                    .map(span -> {
                        double from = Math.max(s.from(), span.from());
                        double to = Math.min(s.to(), span.to());
                        return new Load.Spread(
                                s.loadCase(),
                                span.bar().name(),
                                from - span.from(),
                                to - span.from(),
                                at.apply(from),
                                at.apply(to),
                                s.direction(),
                                s.level());
                    });
        }
        return load instanceof Load.Temperature t
                ? of(t.bar())
                        .map(span ->
                                new Load.Temperature(t.loadCase(), span.bar().name(), t.rise(), t.difference()))
                : Stream.of(load);
    }

    private Stream<Span> of(String member) {
        return spans.getOrDefault(member, List.of()).stream();
    }

    private static List<Span> cut(SafMember member, SafFrame frame) {
        Bar whole = member.bar();
        Line line = new Line(
                frame.place(whole.start().node()), frame.place(whole.end().node()));
        TreeMap<Double, Bar.End> ends = new TreeMap<>();
        for (String node : member.innerNodes()) {
            double share = line.along(frame.place(node)) / line.length();
            Vector3 offset = whole.start()
                    .offset()
                    .times(1 - share)
                    .plus(whole.end().offset().times(share));
            if (Math.min(share, 1 - share) * line.length() > 1) {
                ends.put(share * member.length(), new Bar.End(node, Fixity.FIXED, offset));
            }
        }
        ends.put(member.length(), whole.end());
        List<Span> spans = new ArrayList<>();
        Map.Entry<Double, Bar.End> start = Map.entry(0.0, whole.start());
        for (Map.Entry<Double, Bar.End> end : ends.entrySet()) {
            String name = ends.size() == 1 ? whole.name() : whole.name() + ":" + (spans.size() + 1);
            spans.add(new Span(
                    new Bar(
                            name,
                            start.getValue(),
                            end.getValue(),
                            whole.section(),
                            whole.material(),
                            whole.gamma(),
                            0,
                            whole.ids(),
                            whole.notes()),
                    start.getKey(),
                    end.getKey()));
            start = end;
        }
        return spans;
    }
}
