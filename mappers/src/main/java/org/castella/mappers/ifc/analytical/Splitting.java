package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.member.Design;
import org.castella.engine.model.MemberDescription;
import org.castella.engine.structure.Bar;
import org.castella.engine.structure.Fixity;
import org.castella.engine.structure.Line;
import org.castella.engine.structure.Load;
import org.castella.engine.structure.Vector3;
import org.jspecify.annotations.Nullable;

/** Divides the members that are connected between their ends into bars, so that an analysis joins them there. */
final class Splitting {
    private record Part(String bar, double from, double to, boolean last) {}

    final List<Bar> bars = new ArrayList<>();

    /** One for each member that was divided, to make one member of its bars again. */
    final List<MemberDescription> descriptions = new ArrayList<>();

    private final Map<String, List<Part>> parts = new HashMap<>();

    Splitting(Collection<CurveMember> members, Nodes nodes) {
        for (CurveMember member : members) {
            if (member.inner().isEmpty()) {
                bars.add(member.bar());
            } else {
                divide(member, nodes);
            }
        }
    }

    private void divide(CurveMember member, Nodes nodes) {
        Bar bar = member.bar();
        Line line = member.placedLine();
        List<Part> own = new ArrayList<>();
        Bar.End start = bar.start();
        double from = 0;
        for (int i = 0; i <= member.inner().size(); i++) {
            boolean last = i == member.inner().size();
            Bar.End end = bar.end();
            double to = line.length();
            if (!last) {
                Vector3 node = nodes.place(member.inner().get(i));
                to = line.along(node);
                Vector3 offset = line.start().plus(line.direction().times(to)).minus(node);
                end = new Bar.End(member.inner().get(i), Fixity.FIXED, offset.length() < 1e-3 ? Vector3.ZERO : offset);
            }
            if (last || (to > from + Nodes.SAME && to < line.length() - Nodes.SAME)) {
                String name = bar.name() + "/" + (own.size() + 1);
                bars.add(new Bar(
                        name, start, end, bar.section(), bar.material(), bar.gamma(), 0, bar.ids(), bar.notes()));
                own.add(new Part(name, from, to, last));
                start = end;
                from = to;
            }
        }
        parts.put(bar.name(), own);
        descriptions.add(new MemberDescription(
                bar.name(),
                "",
                own.stream().map(Part::bar).toList(),
                0,
                null,
                null,
                null,
                List.of(),
                List.of(),
                null,
                List.of(),
                Design.USUAL,
                bar.ids(),
                List.of()));
    }

    /** The load's shares on the bars of its member. */
    Stream<Load> shared(Load load) {
        if (load instanceof Load.Point p) {
            return on(
                    p.bar(),
                    load,
                    part -> p.x() < part.from || (p.x() >= part.to && !part.last)
                            ? null
                            : new Load.Point(
                                    p.loadCase(),
                                    part.bar,
                                    p.x() - part.from,
                                    p.force(),
                                    p.moment(),
                                    p.direction(),
                                    p.level()));
        } else if (load instanceof Load.Spread s) {
            DoubleFunction<Vector3> value =
                    x -> s.start().plus(s.end().minus(s.start()).times((x - s.from()) / (s.to() - s.from())));
            return on(s.bar(), load, part -> {
                double from = Math.max(s.from(), part.from);
                double to = Math.min(s.to(), part.to);
                return to <= from
                        ? null
                        : new Load.Spread(
                                s.loadCase(),
                                part.bar,
                                from - part.from,
                                to - part.from,
                                value.apply(from),
                                value.apply(to),
                                s.direction(),
                                s.level());
            });
        } else if (load instanceof Load.Temperature t) {
            return on(t.bar(), load, part -> new Load.Temperature(t.loadCase(), part.bar, t.rise(), t.difference()));
        } else if (load instanceof Load.SelfWeight w) {
            return on(w.bar(), load, part -> new Load.SelfWeight(w.loadCase(), part.bar, w.factor()));
        }
        return Stream.of(load);
    }

    private Stream<Load> on(String bar, Load whole, Function<Part, @Nullable Load> share) {
        List<Part> own = parts.get(bar);
        return own == null ? Stream.of(whole) : own.stream().flatMap(part -> Stream.ofNullable(share.apply(part)));
    }
}
