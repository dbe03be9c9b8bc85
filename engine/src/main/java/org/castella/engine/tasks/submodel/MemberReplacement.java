package org.castella.engine.tasks.submodel;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.mechanics.vierendeel.WebPoint;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Puts one member's Vierendeel model in the place of its bars, and joins it to the frame. */
final class MemberReplacement {
    /** A released end gets a stub of this many depths, which carries the release. */
    private static final double STUB = 0.1;

    private final Structure frame;
    private final Member member;
    private final SubmodelBuilder builder;
    private final Lattice lattice;
    private final ChordLoads chords;
    /** The nodes inside the member that nothing else uses, and where they were. */
    private final Map<String, Double> dropped = new HashMap<>();

    /** The test says whether something besides the member's own two bars meets at a node. */
    MemberReplacement(
            Structure frame, Member member, VierendeelModel model, Predicate<String> shared, SubmodelBuilder builder) {
        this.frame = frame;
        this.member = member;
        this.builder = builder;
        List<BarSpan> spans = member.bars();
        Map<String, Double> kept = new LinkedHashMap<>();
        spans.stream()
                .skip(1)
                .forEach(span -> (shared.test(end(frame, span, true).node()) ? kept : dropped)
                        .put(end(frame, span, true).node(), span.start()));
        Bar.End start = end(frame, spans.get(0), true);
        Bar.End end = end(frame, spans.get(spans.size() - 1), false);
        Vector3 along = place(end).minus(place(start));
        Vector3 up = frame.axes(frame.bar(spans.get(0).bar()))
                .orElseThrow()
                .z()
                .times(spans.get(0).turned() ? -1 : 1);
        spans.forEach(span -> builder.bars.remove(span.bar()));
        dropped.keySet().forEach(builder.nodes::remove);
        lattice = new Lattice(
                member,
                model,
                place(start),
                Axes.of(along, Axes.gammaOf(along, up)),
                List.copyOf(kept.values()),
                builder);
        chords = new ChordLoads(lattice, builder.loads);
        joinEnd(start, true);
        joinEnd(end, false);
        kept.forEach(this::joinInside);
    }

    /** Whether the member's bars are rigidly joined to each other, as one Vierendeel model needs. */
    static boolean isContinuous(Structure frame, Member member) {
        List<BarSpan> spans = member.bars();
        return IntStream.range(1, spans.size())
                .allMatch(i -> end(frame, spans.get(i - 1), false).fixity().equals(Fixity.FIXED)
                        && end(frame, spans.get(i), true).fixity().equals(Fixity.FIXED));
    }

    Lattice lattice() {
        return lattice;
    }

    Set<String> droppedNodes() {
        return dropped.keySet();
    }

    /** Takes a global load that was on one of the member's bars or on a dropped node. */
    void move(Load load) {
        if (load instanceof Load.Nodal nodal) {
            chords.point(
                    load.loadCase(),
                    Objects.requireNonNull(dropped.get(nodal.node())),
                    nodal.force(),
                    nodal.moment(),
                    LoadLevel.TOP);
        } else if (load instanceof Load.Point point) {
            chords.point(load.loadCase(), along(point.bar(), point.x()), point.force(), point.moment(), point.level());
        } else if (load instanceof Load.Temperature heat) {
            heat(heat);
        } else if (load instanceof Load.Spread spread) {
            double from = along(spread.bar(), spread.from());
            double to = along(spread.bar(), spread.to());
            chords.spread(
                    load.loadCase(),
                    Math.min(from, to),
                    Math.max(from, to),
                    from < to ? spread.start() : spread.end(),
                    from < to ? spread.end() : spread.start(),
                    spread.level());
        }
    }

    /** Warms the bars, links too, whose middles lie along the loaded one. */
    private void heat(Load.Temperature load) {
        double first = along(load.bar(), 0);
        double last = along(load.bar(), frame.length(frame.bar(load.bar())));
        for (Submodel.Part part : builder.parts.stream()
                .filter(each -> each.member().equals(member.name()))
                .toList()) {
            Bar bar = Objects.requireNonNull(builder.bars.get(part.bar()));
            Vector3 middle = Objects.requireNonNull(
                            builder.nodes.get(bar.start().node()))
                    .plus(Objects.requireNonNull(builder.nodes.get(bar.end().node())))
                    .times(0.5);
            double x = Math.max(
                    1,
                    Math.min(
                            member.length() - 1,
                            middle.minus(lattice.place(new WebPoint(0, 0)))
                                    .dot(lattice.axes().x())));
            if (x >= Math.min(first, last) && x < Math.max(first, last)) {
                builder.loads.add(new Load.Temperature(load.loadCase(), part.bar(), load.rise(), 0));
            }
        }
    }

    private double along(String bar, double s) {
        BarSpan span = member.bars().stream()
                .filter(each -> each.bar().equals(bar))
                .findFirst()
                .orElseThrow();
        return span.start() + (span.reversed() ? span.length() - s : s);
    }

    private void joinEnd(Bar.End end, boolean start) {
        VierendeelLayout layout = lattice.model().layout();
        double x = start ? 0 : layout.length();
        List<String> ends = layout.nodes().stream()
                .filter(node -> node.x() == x)
                .map(lattice::node)
                .toList();
        if (end.equals(Bar.End.rigid(end.node()))) {
            ends.forEach(node -> join(end.node(), node));
        } else if (layout.bayAt(x).isSolid()) {
            replace(ends.get(0), old -> end);
        } else {
            // No node may share the frame's place, or a program would merge them and lose the release.
            String hub = lattice.node(
                    new WebPoint(x + (start ? STUB : -STUB) * member.section().depth(), layout.axis()));
            lattice.link(end, hub);
            if (ends.size() == 1) {
                replace(ends.get(0), old -> new Bar.End(hub, old.fixity(), old.offset()));
            } else {
                ends.forEach(node -> join(hub, node));
            }
        }
    }

    /** A link between both chords would do the work of a post or a brace, so only plain web gets one. */
    private void joinInside(String node, double x) {
        VierendeelLayout layout = lattice.model().layout();
        Bay bay = layout.bayAt(x);
        Optional<WebPoint> post = lattice.postAt(x);
        join(node, post.isPresent() ? lattice.node(post.get()) : lattice.nodeOn(bay.top(), x));
        if (post.isEmpty()
                && layout.kind() == ModelKind.REFINED
                && layout.element(bay.top()).kind() == VierendeelBar.Kind.STIFF_CHORD) {
            join(node, lattice.nodeOn(bay.bottom(), x));
        }
    }

    /** Joins a node of the frame to one of ours: by a link, or, where the two are in one place, by merging them. */
    private void join(String node, String ours) {
        if (Objects.requireNonNull(builder.nodes.get(node))
                        .minus(Objects.requireNonNull(builder.nodes.get(ours)))
                        .length()
                >= 1) {
            lattice.link(Bar.End.rigid(node), ours);
            return;
        }
        replace(ours, end -> new Bar.End(node, end.fixity(), end.offset()));
    }

    /** Removes one of our nodes, and gives the bars that met there another end. */
    private void replace(String ours, UnaryOperator<Bar.End> other) {
        builder.bars.replaceAll((name, bar) -> bar.start().node().equals(ours)
                ? bar.withEnds(other.apply(bar.start()), bar.end())
                : bar.end().node().equals(ours) ? bar.withEnds(bar.start(), other.apply(bar.end())) : bar);
        builder.nodes.remove(ours);
    }

    private Vector3 place(Bar.End end) {
        return Objects.requireNonNull(frame.nodes().get(end.node())).plus(end.offset());
    }

    private static Bar.End end(Structure frame, BarSpan span, boolean first) {
        Bar bar = frame.bar(span.bar());
        return first == span.reversed() ? bar.end() : bar.start();
    }
}
