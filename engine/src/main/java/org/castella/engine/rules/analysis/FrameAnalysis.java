package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.combinations.Combinations;
import org.castella.engine.rules.combinations.Patterning;

/** The built-in analysis of a whole frame. */
public final class FrameAnalysis {
    public static final List<Setting> SETTINGS = Stream.concat(
                    AnalysisOptions.SETTINGS.stream(), Combinations.SETTINGS.stream())
            .toList();

    // The manual lists these among the clauses that are covered.
    public static final Clause CRITICAL_FACTOR = Clause.of(
            "EN 1993-1-1",
            "5.2.1",
            "Critical factor of the frame, by eigenvalue and by the sway formula",
            Basis.STANDARD);
    public static final Clause SECOND_ORDER =
            Clause.of("EN 1993-1-1", "5.2.2", "Second-order analysis and amplified sway", Basis.STANDARD);
    public static final Clause IMPERFECTIONS = Clause.of(
            "EN 1993-1-1",
            "5.3.2",
            "Sway and bow imperfections, and the buckling mode as imperfection",
            Basis.STANDARD);
    public static final Clause COMBINATIONS =
            Clause.of("EN 1990", "6.4.3, 6.5.3", "Combinations of actions", Basis.STANDARD);

    private FrameAnalysis() {}

    /**
     * Gives each member its forces under the structure's combinations, which are made to EN 1990 if it has none.
     *
     * @param members every bar of the structure is in exactly one; a member's section and material replace its bars'
     * @throws InputException for a mechanism, a bar with no stiffness, or a load that has no place
     */
    public static LoadedModel run(Model given, List<Member> members) {
        Structure stated = given.structure();
        Combinations.Made made = stated.combinations().isEmpty()
                ? Combinations.of(loadedCases(stated), given.settings())
                : new Combinations.Made(stated.combinations(), List.of());
        Patterning.Patterned patterned = Patterning.of(stated.withCombinations(made.combinations()), given.settings());
        Structure structure = patterned.structure();
        List<String> names = loadedCases(structure).stream().map(LoadCase::name).toList();
        List<Combination> combinations = structure.combinations().stream()
                .filter(combination ->
                        !Collections.disjoint(combination.factors().keySet(), names))
                .toList();
        AnalysedFrames frames = new AnalysedFrames(structure, members, names, combinations, given.settings());
        if (!frames.slenderBraces().isEmpty()) {
            return withTensionOnly(given, members, frames.slenderBraces());
        }
        List<Note> onAll = made.notes().stream()
                .filter(note -> note.severity() == Severity.INCOMPLETE)
                .toList();
        List<Note> notes = new ArrayList<>(made.notes());
        notes.removeAll(onAll);
        notes.addAll(patterned.notes());
        notes.addAll(unloaded(given, combinations, names));
        notes.addAll(frames.notes());
        Map<String, LoadedMember> loaded = frames.members();
        return new LoadedModel(
                given.withStructure(structure),
                members.stream()
                        .map(member -> Objects.requireNonNull(loaded.get(member.name())))
                        .map(one -> one.withMember(one.member().noting(onAll)))
                        .toList(),
                frames.results(),
                notes);
    }

    /** Starts again, with braces that are too slender to push taken as ties. */
    private static LoadedModel withTensionOnly(Model given, List<Member> members, List<FrameBar> slender) {
        Set<String> bars = slender.stream().map(FrameBar::name).collect(Collectors.toSet());
        Set<String> owners = slender.stream()
                .map(bar -> bar.owner().member().name())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Note> warning = List.of(AnalysisNote.BRACES_TAKEN_AS_SLACK.note("The bracing " + Spelling.listed(owners)
                + " is too slender for the compression that it would attract, and an opposing brace can take the load in tension."
                + " It was analysed as with only: tension."));
        return run(
                given.withStructure(given.structure()
                        .withBars(given.structure().bars().values().stream()
                                .map(bar -> bars.contains(bar.name()) ? bar.withTensionOnly(true) : bar)
                                .toList())),
                members.stream()
                        .map(member -> owners.contains(member.name()) ? member.noting(warning) : member)
                        .toList());
    }

    /** A case that only its loads name is of unknown nature. */
    private static List<LoadCase> loadedCases(Structure structure) {
        Set<String> loaded =
                structure.loads().stream().map(Load::loadCase).collect(Collectors.toCollection(LinkedHashSet::new));
        List<LoadCase> cases = new ArrayList<>();
        for (LoadCase listed : structure.cases()) {
            if (loaded.remove(listed.name())) {
                cases.add(listed);
            }
        }
        loaded.forEach(name -> cases.add(LoadCase.of(name, LoadCase.Nature.UNKNOWN)));
        return cases;
    }

    private static List<Note> unloaded(Model model, List<Combination> combinations, List<String> loaded) {
        Set<String> onBeams = model.descriptions().stream()
                .flatMap(beam -> beam.loads().stream())
                .map(BeamLoad::loadCase)
                .collect(Collectors.toSet());
        List<String> empty = combinations.stream()
                .flatMap(c -> c.factors().keySet().stream())
                .distinct()
                .filter(name -> !loaded.contains(name) && !onBeams.contains(name))
                .toList();
        return empty.isEmpty()
                ? List.of()
                : List.of(AnalysisNote.CASE_WITHOUT_LOADS.note(
                        "The combinations hold a case with no load on the frame: " + Spelling.listed(empty) + "."));
    }
}
