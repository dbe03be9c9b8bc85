package org.castella.mappers.saf.file;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.mappers.table.TableColumn;

/** Keeps what was not understood, or cannot be analysed, until it is known which members that touches. */
public final class SafGaps {
    /** @param ownRow whether the row defines what it mentions, and so touches nothing where that is not used */
    private record Reach(List<SafReference> mentions, boolean ownRow) {
        static final Reach ALL = new Reach(List.of(), false);

        static Reach of(SafRow row) {
            List<SafReference> mentions = SafReference.in(row);
            return new Reach(
                    mentions,
                    mentions.stream()
                            .anyMatch(one -> one.isDefinition()
                                    && TableColumn.keyOf(one.sheet())
                                            .equals(TableColumn.keyOf(
                                                    row.header().sheetName()))));
        }

        /** The bars that it touches, where an empty list stands for all of them. Absent if it touches none. */
        Optional<List<String>> bars(Map<SafReference, List<String>> users) {
            if (!users.keySet().containsAll(mentions) && !ownRow) {
                return Optional.of(List.of());
            }
            List<String> bars = mentions.stream()
                    .flatMap(mention -> users.getOrDefault(mention, List.of()).stream())
                    .distinct()
                    .toList();
            return bars.isEmpty() && ownRow ? Optional.empty() : Optional.of(bars);
        }
    }

    /** @param loadCase empty for every case */
    private record Unanalysed(Reach reach, String loadCase, String what) {}

    /** A member is told of a cause once, at the first place where it is met. */
    private record Cause(Reach reach, String topic) {}

    private final Map<Cause, Note> incomplete = new LinkedHashMap<>();
    private final Set<Unanalysed> unanalysed = new LinkedHashSet<>();

    /** Leaves the members that the row touches incomplete. Each is told of one topic once. */
    public void incomplete(SafRow row, String topic, Note note) {
        incomplete.putIfAbsent(new Cause(Reach.of(row), topic), note);
    }

    public void onAll(Note note) {
        incomplete.putIfAbsent(new Cause(Reach.ALL, note.message()), note);
    }

    /** Records that the built-in analysis lacks the row: in the row's load case, or else in every case. */
    public void unanalysed(SafRow row, String what) {
        boolean isCase = TableColumn.keyOf(row.header().sheetName()).equals("structuralloadcase");
        unanalysed.add(new Unanalysed(Reach.of(row), row.shown(isCase ? "Name" : "Load case"), what));
    }

    public void unanalysedAt(List<SafReference> mentions, String what) {
        unanalysed.add(new Unanalysed(new Reach(mentions, true), "", what));
    }

    /**
     * The bars, each with the notes that leave it incomplete.
     *
     * @param users the bars that use each object
     */
    public List<Bar> noted(List<Bar> bars, Map<SafReference, List<String>> users) {
        Map<String, Bar> noted = new LinkedHashMap<>(Structure.byName(bars));
        Set<List<String>> told = new HashSet<>();
        incomplete.forEach((cause, note) -> cause.reach().bars(users).ifPresent(names -> {
            for (String name : names.isEmpty() ? List.copyOf(noted.keySet()) : names) {
                if (told.add(List.of(name, cause.topic()))) {
                    noted.computeIfPresent(name, (unused, bar) -> bar.noting(note));
                }
            }
        }));
        return List.copyOf(noted.values());
    }

    /**
     * A load that cannot be carried for each thing that the analysis lacks.
     *
     * @param loaded the cases that have other loads
     */
    public List<Load> loads(Map<SafReference, List<String>> users, Set<String> cases, Collection<String> loaded) {
        Set<String> every = new LinkedHashSet<>(loaded);
        unanalysed.stream().map(Unanalysed::loadCase).filter(cases::contains).forEach(every::add);
        if (every.isEmpty()
                && unanalysed.stream().anyMatch(one -> !one.loadCase().isEmpty())) {
            every.addAll(cases);
        }
        Set<Load> loads = new LinkedHashSet<>();
        for (Unanalysed one : unanalysed) {
            one.reach().bars(users).ifPresent(near -> {
                for (String name : cases.contains(one.loadCase()) ? Set.of(one.loadCase()) : every) {
                    for (String bar : near.isEmpty() ? List.of("") : near) {
                        loads.add(new Load.Uncarried(name, one.what(), bar));
                    }
                }
            });
        }
        return List.copyOf(loads);
    }
}
