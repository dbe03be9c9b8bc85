package org.castella.engine.rules.joint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.rules.tube.TubeForces;

/** Finds which tubes meet at each node of a model. */
final class TubesAtNodes {
    /** In mm. Points that are nearer than this coincide. */
    private static final double NEAR = 1;

    private record PlacedBar(
            int owner, Member member, BarSpan span, Line line, Axes axes, String first, String last, boolean axial) {
        TubeArm arm(double along, boolean forwards) {
            double x = along >= line.length() ? span.length() : span.length() * along / line.length();
            return new TubeArm(
                    owner,
                    member,
                    span.start() + x,
                    forwards,
                    line.start().plus(line.direction().times(along)),
                    axes,
                    axial);
        }
    }

    private final Map<String, List<TubeArm>> arms = new LinkedHashMap<>();
    private final Set<String> withOpenSections = new HashSet<>();
    private final Set<String> unplaced = new HashSet<>();

    TubesAtNodes(LoadedModel model) {
        Structure structure = model.model().structure();
        List<PlacedBar> placedBars = new ArrayList<>();
        for (int owner = 0; owner < model.members().size(); owner++) {
            LoadedMember loaded = model.members().get(owner);
            Member member = loaded.member();
            boolean axial = isTube(member) && isAxial(loaded);
            for (BarSpan span : member.bars()) {
                Bar bar = structure.bars().get(span.bar());
                if (bar == null) {
                    continue;
                }
                if (!isTube(member)) {
                    withOpenSections.addAll(
                            List.of(bar.start().node(), bar.end().node()));
                } else if (structure.line(bar).isPresent()) {
                    placedBars.add(placed(owner, member, span, bar, structure, axial));
                } else if (axial) {
                    unplaced.add(member.name());
                }
            }
        }
        for (PlacedBar placed : placedBars) {
            arms.computeIfAbsent(placed.first(), node -> new ArrayList<>()).add(placed.arm(0, true));
            arms.computeIfAbsent(placed.last(), node -> new ArrayList<>())
                    .add(placed.arm(placed.line().length(), false));
        }
        addPassing(placedBars, structure);
    }

    static boolean isTube(Member member) {
        return member.section() instanceof CircularTube
                || member.section() instanceof RectangularTube
                || member.section() instanceof FilledTube;
    }

    Map<String, List<TubeArm>> arms() {
        return arms;
    }

    boolean hasOpenSection(String node) {
        return withOpenSections.contains(node);
    }

    /** The ties and struts whose nodes the inputs do not place. */
    Set<String> unplaced() {
        return unplaced;
    }

    /** Whether axial force gives it more stress than bending does. */
    private static boolean isAxial(LoadedMember loaded) {
        SectionProperties properties = loaded.member().section().properties();
        double force = 0;
        double moment = 0;
        for (Loading loading : loaded.loadings()) {
            ForceDiagram diagram = loading.diagram();
            force = Math.max(force, Math.abs(diagram.peak(Component.N).value()));
            moment = Math.max(
                    moment,
                    Math.hypot(
                            diagram.peak(Component.MY).value(),
                            diagram.peak(Component.MZ).value()));
        }
        return force > TubeForces.LEAST_FORCE && force / properties.area() > moment / properties.welY();
    }

    private static PlacedBar placed(
            int owner, Member member, BarSpan span, Bar bar, Structure structure, boolean axial) {
        Line own = structure.line(bar).orElseThrow();
        Line line = span.reversed() ? new Line(/* start= */ own.end(), /* end= */ own.start()) : own;
        Vector3 z = structure.axes(bar).orElseThrow().z().times(span.turned() ? -1 : 1);
        return new PlacedBar(
                owner,
                member,
                span,
                line,
                new Axes(line.direction(), z.cross(line.direction()), z),
                (span.reversed() ? bar.end() : bar.start()).node(),
                (span.reversed() ? bar.start() : bar.end()).node(),
                axial);
    }

    /**
     * Adds the tubes that pass a node without ending there. An exported chord may be one bar with the braces' nodes
     * along it, or beside its axis on links, so any node inside a tube is on it.
     */
    private void addPassing(List<PlacedBar> placedBars, Structure structure) {
        NavigableMap<Double, List<String>> byX = new TreeMap<>();
        arms.keySet()
                .forEach(node -> byX.computeIfAbsent(place(structure, node).x(), x -> new ArrayList<>())
                        .add(node));
        Map<String, List<TubeArm>> passing = new LinkedHashMap<>();
        for (PlacedBar placed : placedBars) {
            Line line = placed.line();
            double reach = placed.member().section().depth() / 2 + NEAR;
            for (List<String> nodes : byX.subMap(
                            Math.min(line.start().x(), line.end().x()) - reach,
                            Math.max(line.start().x(), line.end().x()) + reach)
                    .values()) {
                for (String node : nodes) {
                    Vector3 at = place(structure, node);
                    double along = line.along(at);
                    if (along > -NEAR
                            && along < line.length() + NEAR
                            && line.distanceTo(at) <= reach
                            && hosts(placed, node, line.distanceTo(at))) {
                        List<TubeArm> found = passing.computeIfAbsent(node, key -> new ArrayList<>());
                        double foot = Math.max(0, Math.min(line.length(), along));
                        if (foot > NEAR) {
                            found.add(placed.arm(foot, false));
                        }
                        if (foot < line.length() - NEAR) {
                            found.add(placed.arm(foot, true));
                        }
                    }
                }
            }
        }
        passing.forEach(
                (node, more) -> arms.getOrDefault(node, new ArrayList<>()).addAll(more));
    }

    /**
     * Whether a node inside the tube is a joint on it. A brace passes near its chord's other nodes too, so off the axis
     * that holds only where smaller tubes end.
     */
    private boolean hosts(PlacedBar placed, String node, double distance) {
        List<TubeArm> own = arms.getOrDefault(node, List.of());
        double d = placed.member().section().depth();
        return own.stream().noneMatch(arm -> arm.isAlong(placed.line().direction()))
                && (distance <= NEAR
                        || own.stream()
                                .allMatch(arm -> arm.d() < d && own.stream().noneMatch(arm::continues)));
    }

    private static Vector3 place(Structure structure, String node) {
        return Objects.requireNonNull(structure.nodes().get(node));
    }
}
