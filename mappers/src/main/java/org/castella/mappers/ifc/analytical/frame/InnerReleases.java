package org.castella.mappers.ifc.analytical.frame;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;

/**
 * Releases between a member and a node that is not at its end. The member stays continuous, so the release goes to what
 * is on the node's other side: one bar's end, or a support.
 */
final class InnerReleases {
    /** A release, whose fixity is in the axes of the member's bar. */
    private record Release(Entity member, String node, Fixity fixity) {}

    private final List<Release> releases = new ArrayList<>();

    void add(Entity member, String node, Fixity fixity) {
        if (!fixity.equals(Fixity.FIXED)) {
            releases.add(new Release(member, node, fixity));
        }
    }

    /** Moves each release to a bar's end or to a support, or else notes that the analysis cannot follow it. */
    void apply(Map<Entity, CurveMember> members, Nodes nodes, List<Load> loads, RecordNotes recordNotes) {
        for (Release release : releases) {
            CurveMember member = Objects.requireNonNull(members.get(release.member));
            if (member.line() != null
                    && (isLoadedAcross(release, member.barAxes(), loads)
                            || !moved(release, member.barAxes(), members, nodes))) {
                recordNotes.approximate(
                        release.member,
                        "Member " + member.bar().name() + " is released from node " + release.node
                                + " between its ends, in a way that the analysis cannot follow.");
            }
        }
    }

    private static boolean moved(Release release, Axes axes, Map<Entity, CurveMember> members, Nodes nodes) {
        Map<Entity, CurveMember> others = new LinkedHashMap<>(members);
        others.remove(release.member);
        others.values().removeIf(other -> !other.meets(release.node, nodes));
        Fixity support = nodes.supports.get(release.node);
        if (support != null) {
            Optional<Fixity> global = BoundaryConditions.turned(
                            release.fixity, new Placement(Vector3.ZERO, axes.x(), axes.y(), axes.z()))
                    .map(turned -> inSeries(support, turned))
                    .filter(both -> others.isEmpty());
            global.ifPresent(both -> nodes.supports.put(release.node, both));
            return global.isPresent();
        }
        for (Map.Entry<Entity, CurveMember> entry : others.entrySet()) {
            CurveMember other = entry.getValue();
            Bar bar = other.bar();
            Bar.End end = bar.endAt(release.node);
            Fixity both = BoundaryConditions.turned(release.fixity, BoundaryConditions.seenFrom(other.barAxes(), axes))
                    .map(turned -> inSeries(end.fixity(), turned))
                    .orElse(null);
            // Several bars stay joined to each other, unless each has the release already.
            if (both == null
                    || !end.node().equals(release.node)
                    || (!both.equals(end.fixity())
                            && (others.size() > 1 || end.offset().length() >= Topology.SAME_POINT))) {
                return false;
            }
            Bar.End released = new Bar.End(end.node(), both, end.offset());
            members.put(
                    entry.getKey(),
                    other.with(
                            end.equals(bar.start())
                                    ? bar.withEnds(released, bar.end())
                                    : bar.withEnds(bar.start(), released)));
        }
        return true;
    }

    /**
     * Whether the node is loaded in a released direction. Moving the release would put that load on the wrong side of
     * it.
     */
    private static boolean isLoadedAcross(Release release, Axes axes, List<Load> loads) {
        Fixity held = release.fixity;
        return loads.stream()
                .anyMatch(load -> load instanceof Load.Nodal nodal
                        && nodal.node().equals(release.node)
                        && (yields(axes.toLocal(nodal.force()), held.ux(), held.uy(), held.uz())
                                || yields(axes.toLocal(nodal.moment()), held.rx(), held.ry(), held.rz())));
    }

    private static boolean yields(Vector3 load, double x, double y, double z) {
        return new Vector3(
                                x < Fixity.RIGID ? load.x() : 0,
                                y < Fixity.RIGID ? load.y() : 0,
                                z < Fixity.RIGID ? load.z() : 0)
                        .length()
                > 1e-6 * load.length();
    }

    private static Fixity inSeries(Fixity first, Fixity second) {
        double[] a = first.toArray();
        double[] b = second.toArray();
        return Fixity.of(IntStream.range(0, 6)
                .mapToDouble(i -> b[i] == Fixity.RIGID ? a[i] : 1 / (1 / a[i] + 1 / b[i]))
                .toArray());
    }
}
