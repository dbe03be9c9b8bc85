package org.castella.engine.mechanics.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * The structure as it is analysed: its members, bars and nodes, numbered, and each known to have a place and a
 * stiffness.
 */
public final class Frame {
    /** Unit vectors whose product is within this of 1 are parallel. */
    private static final double PARALLEL = 1e-6;

    public static final Setting.Flag SHEAR = new Setting.Flag(
            "shearDeformation", "The built-in analysis includes the shear deformation of solid bars", true);

    private final Structure structure;
    private final List<FrameMember> members;
    private final List<FrameBar> bars = new ArrayList<>();
    private final List<List<FrameBar>> barsOfMember = new ArrayList<>();
    private final Map<String, List<FrameBar>> barsAtNode = new HashMap<>();
    private final Map<String, Integer> nodes = new LinkedHashMap<>();
    private final double size;
    private final List<Vector3> planAxes;

    /** @param stiffening the factor on each member's bending stiffness, by which a standard may allow for fixity at its hinges */
    public Frame(Structure structure, List<Member> given, Settings settings, ToDoubleFunction<Member> stiffening) {
        this.structure = structure;
        Problems problems = new Problems();
        given.forEach(member -> member.bars()
                .forEach(span -> fault(member, structure.bar(span.bar())).ifPresent(problems::add)));
        problems.stopOnErrors();

        members = IntStream.range(0, given.size())
                .parallel()
                .mapToObj(i -> FrameMember.of(i, given.get(i), settings, stiffening.applyAsDouble(given.get(i))))
                .toList();
        for (FrameMember member : members) {
            List<FrameBar> own = new ArrayList<>();
            double from = 0;
            for (BarSpan span : member.member().bars()) {
                Bar bar = structure.bar(span.bar());
                FrameBar placed =
                        FrameBar.of(bars.size(), bar, structure.line(bar).orElseThrow(), member, span, from);
                bars.add(placed);
                own.add(placed);
                Stream.of(bar.start(), bar.end())
                        .forEach(end -> barsAtNode
                                .computeIfAbsent(end.node(), node -> new ArrayList<>())
                                .add(placed));
                from = placed.to();
            }
            barsOfMember.add(List.copyOf(own));
        }
        structure.nodes().keySet().stream()
                .filter(barsAtNode::containsKey)
                .forEach(node -> nodes.put(node, nodes.size()));
        size = bars.stream()
                .mapToDouble(bar -> Math.max(
                        bar.length(), bar.origin().minus(bars.get(0).origin()).length()))
                .max()
                .orElse(1);
        planAxes = PlanAxes.of(structure);
    }

    public Structure structure() {
        return structure;
    }

    public List<FrameMember> members() {
        return members;
    }

    public List<FrameBar> bars() {
        return bars;
    }

    public List<FrameBar> barsOf(FrameMember member) {
        return barsOfMember.get(member.index());
    }

    public List<FrameBar> barsAt(String node) {
        return barsAtNode.getOrDefault(node, List.of());
    }

    /** The nodes that bars meet, with their numbers. */
    public Map<String, Integer> nodes() {
        return nodes;
    }

    public int number(String node) {
        return Objects.requireNonNull(nodes.get(node), node);
    }

    public Vector3 place(String node) {
        return Objects.requireNonNull(structure.nodes().get(node), node);
    }

    /** A length of the order of the whole, by which moments compare with forces. */
    public double size() {
        return size;
    }

    /** The direction in which a plane frame cannot move; zero for a space frame. */
    public Vector3 normal() {
        return structure.plane().normal();
    }

    /** Whether the frame's plane prevents movement along, or rotation about, a unit vector. */
    public boolean confines(Vector3 axis, boolean rotation) {
        double share = Math.abs(axis.dot(normal()));
        return structure.plane() != Structure.Plane.SPACE
                && (rotation ? share * share < PARALLEL : share > 1 - PARALLEL);
    }

    public boolean bends(FrameBar bar, BendingPlane plane) {
        return !confines(plane.across(bar.axes()), false);
    }

    /** The web's plane, unless a plane frame has the bar on its side. */
    public BendingPlane mainPlane(FrameBar bar) {
        return bends(bar, BendingPlane.WEB) ? BendingPlane.WEB : BendingPlane.LATERAL;
    }

    /** The horizontal axes along which the frame can sway: its own, however it is turned on plan. */
    public List<Vector3> swayAxes() {
        return structure.plane() == Structure.Plane.XY
                ? List.of()
                : planAxes.stream().filter(axis -> !confines(axis, false)).toList();
    }

    private Optional<Note> fault(Member member, Bar bar) {
        SectionProperties p = member.section().properties();
        Axes axes = structure.axes(bar).orElse(null);
        String section = "its section '" + member.section().name() + "' has no ";
        String cause = "";
        if (axes == null) {
            cause = "its nodes '" + bar.start().node() + "' and '" + bar.end().node() + "' are not placed, or coincide";
        } else if (!(p.area() > 0)) {
            cause = section + "known area";
        } else if (!(p.iy() > 0 || confines(axes.z(), false)) || !(p.iz() > 0 || confines(axes.y(), false))) {
            cause = section + "known second moment of area";
        } else if (!(member.material().elasticModulus() > 0)) {
            cause = "its material '" + member.material().name() + "' has no known elastic modulus";
        }
        return cause.isEmpty()
                ? Optional.empty()
                : Optional.of(MechanicsNote.BAR_NOT_ANALYSABLE.note(
                        "Bar " + bar.name() + " cannot be analysed: " + cause + "."));
    }
}
