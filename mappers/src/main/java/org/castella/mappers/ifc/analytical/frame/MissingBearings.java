package org.castella.mappers.ifc.analytical.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.castella.engine.assembly.junctions.Junctions;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.analytical.items.Topology;

/**
 * Joins members that lead to no support to the bars that their sections touch, as purlins lie on rafters. IFC has no
 * entity for the links that join them in the analysis program, so exporters leave those out.
 */
final class MissingBearings {
    /** The widest gap between two sections that touch, in mm. */
    private static final double PLAY = 20;

    /** Two bars cross if the sine of their angle is above this. */
    private static final double ACROSS = 0.5;

    /** The point on a bearer to which a loose node moves, and how far away that is. */
    private record Seat(Vector3 point, double distance) {}

    private MissingBearings() {}

    /**
     * Moves the loose members' ends, and the loads there, onto their bearers. It does nothing unless every loose member
     * bears at its ends alone.
     */
    static void join(Map<Entity, CurveMember> members, Nodes nodes, List<Load> loads, RecordNotes recordNotes) {
        Structure given = nodes.structure(members.values());
        Set<String> linked = new Connections(given).reachedFrom(given.supports().keySet());
        if (linked.isEmpty()
                || given.bars().values().stream().flatMap(Bar::nodes).allMatch(linked::contains)) {
            return;
        }
        Structure joined =
                Junctions.joined(Model.of(given, Map.of()), new Problems()).structure();
        Set<String> held = new Connections(joined).reachedFrom(given.supports().keySet());
        Map<Boolean, List<CurveMember>> grounded = members.values().stream()
                .filter(member -> member.line() != null)
                .collect(Collectors.partitioningBy(
                        member -> held.contains(member.bar().start().node())));
        List<CurveMember> bearers = grounded.getOrDefault(true, List.of());
        Map<String, Seat> seats = new LinkedHashMap<>();
        for (CurveMember loose : grounded.getOrDefault(false, List.of())) {
            if (!joined.bar(loose.bar().name())
                    .end()
                    .node()
                    .equals(loose.bar().end().node())) {
                return;
            }
            for (CurveMember bearer : bearers) {
                double x = crossing(loose, bearer);
                Line line = loose.placedLine();
                if (Double.isNaN(x)) {
                    continue;
                } else if (Math.min(x, line.length() - x)
                        > PLAY + bearer.bar().section().width()) {
                    return;
                }
                String node = (x < line.length() / 2
                                ? loose.bar().start()
                                : loose.bar().end())
                        .node();
                seats.merge(node, seat(bearer, nodes.place(node), nodes), (a, b) -> a.distance <= b.distance ? a : b);
            }
        }
        Map<String, String> moved = new HashMap<>();
        seats.forEach((node, seat) -> moved.put(node, nodes.at(seat.point, node + " bearing")));
        move(members, nodes, loads, moved);
        Note note = StructuralNote.IFC_LINKS_ASSUMED.note(
                "Members that lead to no support touch other members at " + moved.size()
                        + " nodes, where the file has no joint. They are taken as rigidly joined there, and so as holding them.");
        members.forEach((entity, member) -> {
            if (moved.values().stream().anyMatch(node -> member.meets(node, nodes))) {
                recordNotes.addToFile(entity, note);
            }
        });
    }

    /** Where along the loose bar its section touches the other's; NaN if nowhere. */
    private static double crossing(CurveMember loose, CurveMember bearer) {
        Line own = loose.placedLine();
        Line other = bearer.placedLine();
        Vector3 normal = own.direction().cross(other.direction());
        if (normal.length() < ACROSS) {
            return Double.NaN;
        }
        Vector3 between = other.start().minus(own.start());
        double x = between.cross(other.direction()).dot(normal) / normal.dot(normal);
        Vector3 point = at(own, x);
        Vector3 gap = point.minus(at(other, other.along(point)));
        return gap.length() > Topology.SAME_POINT
                        && gap.length() <= PLAY + reach(loose, gap.unit()) + reach(bearer, gap.unit())
                ? own.along(point)
                : Double.NaN;
    }

    private static Seat seat(CurveMember bearer, Vector3 from, Nodes nodes) {
        Line line = bearer.betweenNodes(nodes);
        Vector3 point = at(line, line.along(from));
        return new Seat(point, point.minus(from).length());
    }

    /** The point of a line at that distance from its start, or its nearer end. */
    private static Vector3 at(Line line, double x) {
        return line.start().plus(line.direction().times(Math.max(0, Math.min(x, line.length()))));
    }

    /** How far a section reaches from its axis in a direction. */
    private static double reach(CurveMember member, Vector3 direction) {
        Vector3 local = member.barAxes().toLocal(direction);
        return (Math.abs(local.z()) * member.bar().section().depth()
                        + Math.abs(local.y()) * member.bar().section().width())
                / 2;
    }

    private static void move(
            Map<Entity, CurveMember> members, Nodes nodes, List<Load> loads, Map<String, String> moved) {
        Function<String, Vector3> arm = node -> nodes.place(node).minus(nodes.place(moved.getOrDefault(node, node)));
        UnaryOperator<Bar.End> seated = end -> moved.containsKey(end.node())
                ? new Bar.End(
                        moved.getOrDefault(end.node(), ""),
                        end.fixity(),
                        end.offset().plus(arm.apply(end.node())))
                : end;
        members.replaceAll((entity, member) -> member.with(member.bar()
                .withEnds(
                        seated.apply(member.bar().start()),
                        seated.apply(member.bar().end()))));
        loads.replaceAll(load -> load instanceof Load.Nodal nodal && moved.containsKey(nodal.node())
                ? new Load.Nodal(
                        nodal.loadCase(),
                        moved.getOrDefault(nodal.node(), ""),
                        nodal.force(),
                        nodal.moment().plus(arm.apply(nodal.node()).cross(nodal.force())))
                : load);
    }
}
