package org.castella.mappers.ifc.analytical.frame;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.step.Entity;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.VocabularyCheck;

/** The nodes, supports and bars of one analysis model, with what there is to say about them. */
public final class StructuralFrame {
    private final Placement world;
    private final boolean analysed;
    private final RecordNotes notes;
    private final Nodes nodes;
    private final InnerReleases releases = new InnerReleases();
    private final Map<Entity, CurveMember> members;
    private final Structure.Plane plane;
    private final Map<String, Boolean> onBars = new HashMap<>();

    /** Reads the frame. It is {@code analysed} by Castella itself if the file has loads and no results. */
    public StructuralFrame(IfcSource source, ModelScope scope, VocabularyCheck vocabulary, boolean analysed) {
        this.analysed = analysed;
        world = scope.world();
        notes = new RecordNotes(source, scope);
        RecordAudit.of(source, scope, vocabulary, notes);
        UnsetStiffnesses unset = new UnsetStiffnesses();
        nodes = new Nodes(source, scope, world, unset, notes);
        members = new CurveMemberReader(source, nodes, releases, unset, notes, analysed).read(scope);
        plane = scope.models().isEmpty()
                ? Structure.Plane.SPACE
                : PlaneModel.of(source, scope.models().get(0), world, nodes, notes);
        unset.noteGuesses(plane, notes);
        members.values().forEach(member -> member.bar().nodes().forEach(node -> onBars.put(node, true)));
    }

    /** The axes in which the model gives its global loads and results. */
    public Placement world() {
        return world;
    }

    /** The members by their records, in the file's order. */
    public Map<Entity, CurveMember> members() {
        return Collections.unmodifiableMap(members);
    }

    public Map<String, Fixity> supports() {
        return Collections.unmodifiableMap(nodes.supports);
    }

    /** The name of a point connection's node; empty for any other record. */
    public Optional<String> nodeOf(Entity connection) {
        return nodes.nameOf(connection);
    }

    public boolean isOnBar(String node) {
        return onBars.computeIfAbsent(
                node, name -> members.values().stream().anyMatch(member -> member.meets(name, nodes)));
    }

    /** The members that a record concerns; empty where the file does not show which. */
    public List<CurveMember> touchedBy(Entity record) {
        return notes.touched(record, members, nodes);
    }

    /** Says, on the members that a record concerns, why Castella's analysis would differ from the file's model. */
    public void approximate(Entity record, String why) {
        notes.approximate(record, why);
    }

    /** The frame without loads; empty unless Castella will analyse it. */
    public Optional<Structure> toAnalyse() {
        return analysed ? Optional.of(nodes.structure(members.values())) : Optional.empty();
    }

    /**
     * Completes the frame, once. Inner releases and missing bearings are settled only now, since they depend on the
     * loads at their nodes.
     *
     * @param loadNotes what was assumed in bringing loads to a bar, by its name
     */
    public Structure loaded(
            List<LoadCase> cases,
            List<Load> given,
            List<Combination> combinations,
            Function<String, Set<Note>> loadNotes) {
        List<Load> loads = new ArrayList<>(given);
        releases.apply(members, nodes, loads, notes);
        if (analysed) {
            MissingBearings.join(members, nodes, loads, notes);
        }
        Map<String, List<Note>> byBar = notes.on(members, nodes);
        List<Bar> bars = members.values().stream()
                .map(CurveMember::bar)
                .map(bar -> bar.withNotes(
                        Stream.of(bar.notes(), byBar.getOrDefault(bar.name(), List.of()), loadNotes.apply(bar.name()))
                                .flatMap(Collection::stream)
                                .toList()))
                .toList();
        return new Structure(plane, nodes.places, Structure.byName(bars), nodes.supports, cases, loads, combinations);
    }
}
