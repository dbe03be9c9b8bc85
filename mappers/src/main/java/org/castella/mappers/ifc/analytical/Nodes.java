package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.geometry.Frame;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.Source;

/** The point connections, and further nodes where a member ends at none. */
final class Nodes {
    /** In mm. */
    static final double SAME = 1;

    private static final double CELL = 50;

    final Map<String, Vector3> places = new LinkedHashMap<>();
    final Map<String, Fixity> supports = new LinkedHashMap<>();

    /** Why an analysis of ours would not be that of the file's model. */
    final List<Note> approximations = new ArrayList<>();

    private final Map<Entity, String> names = new HashMap<>();
    private final Map<List<Long>, List<String>> cells = new HashMap<>();

    /** The world is the analysis model's own coordinate system. */
    Nodes(Source source, Frame world, Problems problems) {
        Topology topology = new Topology(source);
        Names.of(source.file().all("IFCSTRUCTURALPOINTCONNECTION")).forEach((connection, name) -> {
            try {
                add(
                        name,
                        topology.vertex(connection)
                                .orElseGet(
                                        () -> source.placements().of(connection).origin()));
                names.put(connection, name);
                connection
                        .optionalRef(7)
                        .ifPresent(condition ->
                                support(source, connection, name, Conditions.of(source, condition, 0), world));
            } catch (StepException fault) {
                problems.add(
                        source.note(IfcNote.IFC_RECORD_LOST, "Node " + name + " cannot be read", fault, connection));
            }
        });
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
            Vector3 shift = new Vector3((corner & 1) * 2 - 1, (corner & 2) - 1, (corner & 4) / 2.0 - 1).times(SAME);
            for (String name : cells.getOrDefault(cell(point.plus(shift)), List.of())) {
                if (place(name).minus(point).length() < SAME) {
                    return name;
                }
            }
        }
        String name = places.containsKey(newName) ? newName + " " + places.size() : newName;
        add(name, point);
        return name;
    }

    private void support(Source source, Entity connection, String name, Fixity fixity, Frame world) {
        if (Arrays.stream(fixity.toArray()).allMatch(stiffness -> stiffness == 0)) {
            return;
        }
        Optional<Fixity> turned =
                Conditions.turned(fixity, world.place(source.placements().axes(connection, 8)));
        supports.put(name, turned.orElse(fixity));
        if (turned.isEmpty()) {
            approximations.add(IfcNote.IFC_MODEL_APPROXIMATE
                    .note("The support at node " + name + " is skew; it is taken along the global axes.")
                    .at(source.place(connection)));
        }
    }

    private void add(String name, Vector3 point) {
        places.put(name, point);
        cells.computeIfAbsent(cell(point), key -> new ArrayList<>()).add(name);
    }

    private static List<Long> cell(Vector3 point) {
        return List.of(Math.round(point.x() / CELL), Math.round(point.y() / CELL), Math.round(point.z() / CELL));
    }
}
