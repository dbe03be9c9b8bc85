package org.castella.mappers.ifc.analytical.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.Topology;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;

/** An analysis model's nodes and supports: its point connections, and a new node wherever a member ends at none. */
final class Nodes {

    private static final double CELL = 50;

    final Map<String, Vector3> places = new LinkedHashMap<>();
    final Map<String, Fixity> supports = new LinkedHashMap<>();

    private final UnsetStiffnesses unset;
    private final Map<Entity, String> names = new HashMap<>();
    private final Map<List<Long>, List<String>> cells = new HashMap<>();

    /** Reads the point connections. {@code world} is the analysis model's own coordinate system. */
    Nodes(IfcSource source, ModelScope scope, Placement world, UnsetStiffnesses unset, RecordNotes recordNotes) {
        this.unset = unset;
        Topology topology = new Topology(source);
        Map<Entity, String> connections = scope.names(source.file().all("IFCSTRUCTURALPOINTCONNECTION"));
        // Some exporters write a support or a loaded node again, beside the one that the members are linked to.
        for (boolean linked : new boolean[] {true, false}) {
            connections.forEach((connection, own) -> {
                if (recordNotes.joinedAt(connection).isEmpty() == linked) {
                    return;
                }
                try {
                    Vector3 point = topology.vertex(connection)
                            .orElseGet(() -> source.placements().of(connection).origin());
                    String name = linked ? add(own, point) : at(point, own);
                    names.put(connection, name);
                    support(source, connection, name, world, recordNotes);
                    if (scope.isUnclaimed(connection) && supports.containsKey(name)) {
                        recordNotes.approximate(
                                connection,
                                "The support at node " + name + " is in none of the file's analysis models.");
                    }
                } catch (StepException fault) {
                    String what = "Node " + own + " cannot be read";
                    recordNotes.add(connection, source.note(IfcNote.IFC_RECORD_LOST, what, fault, connection));
                    recordNotes.approximate(connection, what + ".");
                }
            });
        }
    }

    /** A structure of these nodes and the given members, with no loads. */
    Structure structure(Collection<CurveMember> members) {
        return Structure.EMPTY
                .withNodes(places)
                .withSupports(supports)
                .withBars(members.stream().map(CurveMember::bar).toList());
    }

    Optional<String> nameOf(Entity connection) {
        return Optional.ofNullable(names.get(connection));
    }

    Vector3 place(String name) {
        return Objects.requireNonNull(places.get(name));
    }

    /** The node at a point; if there is none, a new one. */
    String at(Vector3 point, String newName) {
        for (int corner = 0; corner < 8; corner++) {
            Vector3 shift = new Vector3((corner & 1) * 2 - 1, (corner & 2) - 1, (corner & 4) / 2.0 - 1)
                    .times(Topology.SAME_POINT);
            for (String name : cells.getOrDefault(cell(point.plus(shift)), List.of())) {
                if (place(name).minus(point).length() < Topology.SAME_POINT) {
                    return name;
                }
            }
        }
        return add(places.containsKey(newName) ? newName + " " + places.size() : newName, point);
    }

    private void support(IfcSource source, Entity connection, String name, Placement world, RecordNotes recordNotes) {
        if (!connection.has(7)) {
            return;
        }
        Entity condition = connection.ref(7);
        Placement axes = world.place(source.placements().axes(connection, 8));
        Fixity fixity = BoundaryConditions.of(
                source,
                condition,
                unset.ofSupport(connection, name, condition, axes),
                note -> recordNotes.add(connection, note));
        if (Arrays.stream(fixity.toArray()).allMatch(stiffness -> stiffness == 0)) {
            return;
        }
        Optional<Fixity> turned = BoundaryConditions.turned(fixity, axes);
        Fixity earlier = supports.putIfAbsent(name, turned.orElse(fixity));
        if (turned.isEmpty()) {
            recordNotes.approximate(
                    connection, "The support at node " + name + " is skew; it is taken along the global axes.");
        } else if (earlier != null && !earlier.equals(turned.get())) {
            recordNotes.approximate(
                    connection, "Two supports that differ stand at node " + name + "; the first is taken.");
        }
    }

    private String add(String name, Vector3 point) {
        places.put(name, point);
        cells.computeIfAbsent(cell(point), key -> new ArrayList<>()).add(name);
        return name;
    }

    private static List<Long> cell(Vector3 point) {
        return List.of(Math.round(point.x() / CELL), Math.round(point.y() / CELL), Math.round(point.z() / CELL));
    }
}
