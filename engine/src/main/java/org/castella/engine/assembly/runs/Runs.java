package org.castella.engine.assembly.runs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/** Finds the physical members of a loaded structure, and what holds each. */
public final class Runs {
    /** The members by name, and the notes that concern no one of them. */
    public record Found(Map<String, LoadedMember> members, List<Note> notes) {}

    private Runs() {}

    /**
     * Each connected structure is asked by itself, so none can affect another.
     *
     * @param analysis the results of our own analysis; empty for imported forces
     */
    public static Found in(Structure structure, List<Entry> entries, List<AnalysisResult> analysis, Settings settings) {
        List<ConnectedRuns> all =
                connected(
                                structure,
                                entries.stream()
                                        .filter(entry -> entry.member().length() > 0)
                                        .toList())
                        .parallelStream()
                        .filter(own -> own.stream()
                                .anyMatch(entry -> !entry.loaded().loadings().isEmpty()))
                        .map(own -> new ConnectedRuns(part(structure, own), own, analysis, settings))
                        .toList();
        Map<String, LoadedMember> members = new HashMap<>();
        entries.forEach(entry -> members.put(entry.member().name(), entry.loaded()));
        all.forEach(runs ->
                runs.members().forEach(loaded -> members.put(loaded.member().name(), loaded)));
        return new Found(
                members, all.stream().flatMap(runs -> runs.notes().stream()).toList());
    }

    private static List<List<Entry>> connected(Structure structure, List<Entry> entries) {
        Connections connections = new Connections(structure);
        Map<String, List<Entry>> byNode = new HashMap<>();
        List<List<Entry>> groups = new ArrayList<>();
        for (Entry entry : entries) {
            List<Entry> group = byNode.get(entry.node(true));
            if (group == null) {
                List<Entry> started = new ArrayList<>();
                connections
                        .reachedFrom(
                                structure.bar(entry.span(true).bar()).nodes().toList())
                        .forEach(node -> byNode.put(node, started));
                groups.add(started);
                group = started;
            }
            group.add(entry);
        }
        return groups;
    }

    private static Structure part(Structure whole, List<Entry> entries) {
        List<Bar> bars = entries.stream()
                .flatMap(entry -> entry.member().bars().stream())
                .map(span -> whole.bar(span.bar()))
                .toList();
        Map<String, Vector3> nodes = new LinkedHashMap<>();
        Map<String, Fixity> supports = new LinkedHashMap<>();
        bars.stream().flatMap(Bar::nodes).forEach(node -> {
            Optional.ofNullable(whole.nodes().get(node)).ifPresent(place -> nodes.put(node, place));
            Optional.ofNullable(whole.supports().get(node)).ifPresent(support -> supports.put(node, support));
        });
        return new Structure(whole.plane(), nodes, Structure.byName(bars), supports, List.of(), List.of(), List.of());
    }
}
