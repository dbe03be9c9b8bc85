package org.castella.mappers.ifc.analytical.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.exchange.ifc.IfcFile;
import org.castella.exchange.ifc.Relation;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.analytical.items.StructuralTypes;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.VocabularyCheck;

/** Collects notes on a model's records, and passes each on to the members that its record touches, or else to all. */
final class RecordNotes {
    private static final int DEEPEST = 4;

    /** A member gets at most this many notes of one kind. */
    private static final int MOST = 3;

    private final IfcSource source;
    private final Map<Entity, Set<Note>> notes = new LinkedHashMap<>();
    private final Map<Long, List<Entity>> joined = new HashMap<>();

    RecordNotes(IfcSource source, ModelScope scope) {
        this.source = source;
        for (Entity member : scope.all(type -> type.startsWith("IFCSTRUCTURAL") && type.contains("MEMBER"))) {
            source.file()
                    .relatedIds(member, Relation.CONNECTIONS)
                    .forEach(id ->
                            joined.computeIfAbsent(id, key -> new ArrayList<>()).add(member));
        }
    }

    void add(Entity subject, Note note) {
        notes.computeIfAbsent(subject, key -> new LinkedHashSet<>()).add(source.placed(note, subject));
    }

    /** Adds a note that names the file but no line, so that it reads the same on many members. */
    void addToFile(Entity subject, Note note) {
        add(subject, note.at(source.name()));
    }

    /** Says why Castella's analysis would differ from the file's model. */
    void approximate(Entity subject, String why) {
        add(subject, StructuralNote.IFC_MODEL_APPROXIMATE.note(why));
    }

    /** The members that are linked to a connection. */
    List<Entity> joinedAt(Entity connection) {
        return joined.getOrDefault(connection.id(), List.of());
    }

    /** The notes for each bar, by its name. */
    Map<String, List<Note>> on(Map<Entity, CurveMember> members, Nodes nodes) {
        Map<String, List<Note>> byBar = new HashMap<>();
        notes.forEach((subject, own) -> {
            List<CurveMember> touched = touched(subject, members, nodes);
            for (CurveMember member : touched.isEmpty() ? members.values() : touched) {
                List<Note> known = byBar.computeIfAbsent(member.bar().name(), key -> new ArrayList<>());
                for (Note note : own) {
                    if (known.stream().noneMatch(other -> other.message().equals(note.message()))
                            && known.stream()
                                            .filter(other -> other.kind().equals(note.kind()))
                                            .count()
                                    < MOST) {
                        known.add(note);
                    }
                }
            }
        });
        return byBar;
    }

    /** The members that a record concerns; empty where the file does not show which. */
    List<CurveMember> touched(Entity subject, Map<Entity, CurveMember> members, Nodes nodes) {
        return touched(subject, members, nodes, new HashSet<>(), 0).distinct().toList();
    }

    private Stream<CurveMember> touched(
            Entity subject, Map<Entity, CurveMember> members, Nodes nodes, Set<Entity> seen, int depth) {
        CurveMember itself = members.get(subject);
        if (itself != null || depth > DEEPEST || !seen.add(subject)) {
            return Stream.ofNullable(itself);
        }
        List<CurveMember> here = nodes.nameOf(subject).stream()
                .flatMap(node -> members.values().stream().filter(member -> member.meets(node, nodes)))
                .toList();
        if (!here.isEmpty()) {
            return here.stream();
        }
        List<CurveMember> further = new ArrayList<>();
        for (Entity neighbour : neighbours(subject)) {
            touched(neighbour, members, nodes, seen, depth + 1).forEach(further::add);
        }
        return further.stream();
    }

    private List<Entity> neighbours(Entity subject) {
        IfcFile file = source.file();
        List<Long> ids = new ArrayList<>(file.relatedIds(subject, Relation.CONNECTIONS));
        ids.addAll(file.relatedIds(subject, Relation.ACTS_ON));
        if (StructuralTypes.isCurve(subject.type())) {
            ids.addAll(file.relatedIds(subject, Relation.PARTS));
        } else if (!VocabularyCheck.isListed(subject.type()) && subject.type().contains("STRUCTURAL")) {
            IntStream.range(0, subject.attributes().size()).forEach(i -> ids.addAll(subject.ids(i)));
        }
        return Stream.concat(joinedAt(subject).stream(), ids.stream().flatMap(id -> file.step().find(id).stream()))
                .filter(entity -> entity.type().startsWith("IFCSTRUCTURAL"))
                .toList();
    }
}
