package org.castella.engine.assembly.runs.holds;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.ForcesByBar;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Continuation;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * The holds at the nodes of lines that have coordinates. It adds to {@link HeldNodes} the level at which a node is held
 * sideways, its stiffness against twist, and the words that say what holds it.
 */
public final class HoldsFromGeometry {
    /** Members side by side twist together, which halves what a bar between two of them gives each. */
    private static final double SHARED = 0.5;

    /** A bar of less than this share of the depth grips only a part of the web. */
    private static final double SHALLOW = 0.5;

    /** A bar whose end lies this share of the depth below the member's axis holds the bottom flange. */
    private static final double OFF_AXIS = 0.25;

    /** This share of a line's own stiffness in torsion is more than the weakened members can give. */
    private static final double RESIDUE = 0.02;

    private final ConnectedStructure connected;
    private final HeldNodes heldNodes;

    public HoldsFromGeometry(ConnectedStructure connected, List<BarLine> lines, Supplier<StickModel> whole) {
        this.connected = connected;
        heldNodes = new HeldNodes(connected, lines, whole);
    }

    /** Whether any of a line's holds is only likely. */
    public boolean assumes(BarLine line) {
        return IntStream.rangeClosed(0, line.last())
                .anyMatch(node -> canRoll(line, node)
                        || BendingPlane.BOTH.stream()
                                .anyMatch(plane -> heldNodes
                                        .reason(new NodeInPlane(line, node, plane))
                                        .equals(Optional.of(HeldNodes.Reason.LIKELY))));
    }

    /** The hold at a node. A trusting reading counts the holds that are only likely. */
    public Hold at(BarLine line, int node, boolean trusting) {
        Optional<HeldNodes.Reason> inPlane = reason(new NodeInPlane(line, node, BendingPlane.WEB), trusting);
        Optional<HeldNodes.Reason> sideways = reason(new NodeInPlane(line, node, BendingPlane.LATERAL), trusting);
        boolean custom = sideways.isPresent() && connected.isOutOfFrame(line.across(node, BendingPlane.LATERAL));
        // A crank holds a member in its plane, but brings nothing that would stop it from twisting.
        boolean borne = inPlane.isPresent() && !(line.isCranked(node) && inPlane.get() == HeldNodes.Reason.FRAME);
        boolean rolls = canRoll(line, node);
        double twist =
                custom || (borne && sideways.isPresent() && (trusting || !rolls)) ? Fixity.RIGID : twist(line, node);
        return new Hold(
                line.x(node),
                inPlane.isPresent(),
                sideways.isEmpty() ? Hold.Level.NONE : level(line, node),
                twist,
                inPlane.isEmpty() && sideways.isEmpty() && twist == 0
                        ? ""
                        : source(
                                line,
                                node,
                                Stream.of(
                                                inPlane,
                                                sideways,
                                                Optional.of(HeldNodes.Reason.LIKELY)
                                                        .filter(unused -> rolls && trusting))
                                        .flatMap(Optional::stream)
                                        .toList()));
    }

    private Optional<HeldNodes.Reason> reason(NodeInPlane spot, boolean trusting) {
        return heldNodes.reason(spot).filter(reason -> trusting || reason != HeldNodes.Reason.LIKELY);
    }

    private List<Bar> outOfPlane(BarLine line, int node) {
        Vector3 sideways = line.across(node, BendingPlane.LATERAL);
        return connected.crossing(line, node).stream()
                .filter(bar -> connected.along(bar, sideways) > ConnectedStructure.IN_PLANE)
                .toList();
    }

    /** Purlins and secondary beams sit level with a beam's top flange, unless their offsets say otherwise. */
    private Hold.Level level(BarLine line, int node) {
        List<Bar> bars = outOfPlane(line, node);
        if (bars.isEmpty()) {
            return Hold.Level.CENTRE;
        }
        String name = line.name(node);
        BarLine.Leg leg = line.leg(node);
        Vector3 up = line.axes(leg).z();
        DoubleSummaryStatistics heights = bars.stream()
                .mapToDouble(bar -> bar.endAt(name)
                                .offset()
                                .minus(leg.bar().endAt(name).offset())
                                .dot(up)
                        / leg.member().section().depth())
                .summaryStatistics();
        if (heights.getMax() < -OFF_AXIS) {
            return Hold.Level.BOTTOM;
        }
        return heights.getMin() > OFF_AXIS || (!line.isUpright() && up.z() > ConnectedStructure.IN_PLANE)
                ? Hold.Level.TOP
                : Hold.Level.CENTRE;
    }

    /**
     * The stiffness against twist that a support or rigidly joined bars give. Where those are shallow, it is in series
     * with the bending of the web.
     */
    private double twist(BarLine line, int node) {
        String name = line.name(node);
        Member member = line.leg(node).member();
        Vector3 axis = line.axes(line.leg(node)).x();
        List<Bar> rigid = (line.isEnd(node) ? connected.crossing(line, node) : outOfPlane(line, node))
                .stream()
                        .filter(bar -> bendsAbout(bar, name, axis) && isShownRigid(bar, name))
                        .toList();
        if ((rigid.isEmpty() && !connected.isSupported(name))
                || connected.structure().plane() != Structure.Plane.SPACE
                || line.stiffness(BendingPlane.WEB) == 0) {
            return 0;
        }
        double stiffness = SHARED * heldNodes.anchors().againstTwist(line, node);
        if (member.section() instanceof ISection shape
                && !connected.isSupported(name)
                && rigid.stream()
                        .allMatch(bar -> connected.forces().section(bar).depth() < SHALLOW * shape.depth())) {
            // AISC 360, Appendix 6, β_sec of a web with no stiffener: 3.3 E / h_o · 1.5 h_o t_w³ / 12.
            stiffness = 1
                    / (1 / stiffness + 12 / (3.3 * 1.5 * member.material().elasticModulus() * Math.pow(shape.tw(), 3)));
        }
        // What the weakened members themselves give is no restraint.
        return Math.max(
                0,
                stiffness
                        - RESIDUE
                                * member.material().shearModulus()
                                * member.section().properties().it()
                                / line.length());
    }

    /** An export may lack its releases, so only a moment shows that a joint is rigid. */
    private boolean isShownRigid(Bar bar, String node) {
        return !connected.imported()
                || Stream.of(Component.MY, Component.MZ)
                        .anyMatch(
                                moment -> connected.forces().greatestAt(bar, node, moment) > ForcesByBar.LEAST_MOMENT);
    }

    /** Whether a beam is borne only by bars that are hinged to it in its plane, on which it could roll over. A truss's chord is not. */
    private boolean canRoll(BarLine line, int node) {
        String name = line.name(node);
        Vector3 sideways = line.across(node, BendingPlane.LATERAL);
        if (line.isUpright()
                || line.isEnd(node)
                || connected.isSupported(name)
                || connected.isOutOfFrame(sideways)
                || line.legsAt(node).stream().anyMatch(leg -> connected.forces().isChordLike(leg.bar()))) {
            return false;
        }
        List<Bar> bearers = connected.crossing(line, node).stream()
                .filter(bar -> connected.along(bar, sideways) <= ConnectedStructure.IN_PLANE)
                .toList();
        return !bearers.isEmpty()
                && bearers.stream()
                        .allMatch(bar -> bar.endAt(name).fixity().ry() == 0
                                && Continuation.away(connected.structure(), bar, name)
                                                .z()
                                        < 0)
                && BendingPlane.BOTH.stream()
                        .allMatch(plane -> heldNodes
                                .reason(new NodeInPlane(line, node, plane))
                                .isPresent());
    }

    private boolean bendsAbout(Bar bar, String node, Vector3 axis) {
        Axes axes = connected.structure().axes(bar).orElseThrow();
        Fixity joint = bar.endAt(node).fixity();
        return !bar.tensionOnly()
                && (Math.abs(axes.y().dot(axis)) > Math.abs(axes.z().dot(axis)) ? joint.ry() : joint.rz()) > 0;
    }

    private String source(BarLine line, int node, List<HeldNodes.Reason> reasons) {
        List<String> words = new ArrayList<>();
        if (connected.isSupported(line.name(node))) {
            words.add(connected.assumed().contains(line.name(node)) ? "a support that its forces show" : "its support");
        }
        List<String> bars = connected.crossing(line, node).stream()
                .map(bar -> connected.forces().entry(bar).member().name())
                .distinct()
                .toList();
        if (!bars.isEmpty()) {
            words.add(Spelling.listed(bars));
        }
        if (line.isCranked(node)) {
            words.add("its crank");
        }
        String what = words.isEmpty() ? "nothing in the model" : String.join(" and ", words);
        return reasons.contains(HeldNodes.Reason.LIKELY)
                ? what + "; assumed, since the inputs do not show it"
                : reasons.contains(HeldNodes.Reason.FLOOR)
                        ? what + "; out of the frame's plane by the beam's restraints"
                        : reasons.contains(HeldNodes.Reason.CUSTOM)
                                ? what + "; out of the frame's plane by custom"
                                : what;
    }
}
