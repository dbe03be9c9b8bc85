package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.mechanics.analysis.InOrder;
import org.castella.engine.mechanics.analysis.SlenderBraces;
import org.castella.engine.mechanics.frame.AnalysisNote;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.FrameEffect;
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

    /** One connected structure, with the notes on it as a whole. */
    private record Analysed(List<LoadedMember> members, List<CombinationOutcome> outcomes, List<Note> notes) {}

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
        Problems problems = new Problems();
        List<Analysed> parts = new ArrayList<>();
        List<FrameBar> slender = new ArrayList<>();
        List<LoadedMember> refused = new ArrayList<>();
        List<Note> refusals = new ArrayList<>();
        Map<String, List<Note>> lacking = new HashMap<>();
        List<SeparateFrames.Part> separate = SeparateFrames.in(structure, members);
        for (SeparateFrames.Part part : separate) {
            List<Note> lacks = new ArrayList<>(Lacks.notes(structure, part.structure(), combinations));
            Lacks.weights(part).ifPresent(lacks::add);
            part.members()
                    .forEach(member -> lacking.computeIfAbsent(member.name(), name -> new ArrayList<>())
                            .addAll(lacks));
            try {
                Frame frame = new Frame(part.structure(), part.members(), given.settings());
                slender.addAll(SlenderBraces.in(frame, names, combinations));
                if (slender.isEmpty()) {
                    parts.add(analysed(new SolvedFrame(frame, names, combinations, given.settings()), combinations));
                }
            } catch (InputException refusal) {
                boolean exported = part.structure().bars().values().stream()
                        .anyMatch(bar -> !bar.ids().isEmpty());
                if ((exported || Lacks.any(structure, part.structure())) && !SeparateFrames.isAfloat(part)) {
                    SeparateFrames.near(part, separate)
                            .flatMap(other -> other.members().stream())
                            .forEach(member -> lacking.computeIfAbsent(member.name(), name -> new ArrayList<>())
                                    .add(Lacks.loadOf(part)));
                    refusals.addAll(refusal.problems());
                    part.members()
                            .forEach(member -> refused.add(
                                    LoadedMember.of(member.noting(List.of(Lacks.why(refusal))), List.of())));
                } else {
                    problems.addAll(refusal.problems());
                }
            }
        }
        if (parts.isEmpty() && slender.isEmpty()) {
            problems.addAll(refusals);
        }
        problems.stopOnErrors();
        if (!slender.isEmpty()) {
            return withTensionOnly(given, members, slender);
        }
        List<Note> onAll = made.notes().stream()
                .filter(note -> note.severity() == Severity.INCOMPLETE)
                .toList();
        Map<String, LoadedMember> loaded = Stream.concat(
                        parts.stream().flatMap(part -> part.members().stream()), refused.stream())
                .collect(Collectors.toMap(
                        one -> one.member().name(),
                        one -> one.withMember(one.member()
                                .noting(lacking.getOrDefault(one.member().name(), List.of()))
                                .noting(onAll))));
        List<Note> notes = new ArrayList<>(made.notes());
        notes.removeAll(onAll);
        notes.addAll(patterned.notes());
        notes.addAll(unloaded(given, combinations, names));
        FrameStabilityNotes.order(parts.stream().map(Analysed::outcomes).toList())
                .ifPresent(notes::add);
        parts.stream().flatMap(part -> part.notes().stream()).distinct().forEach(notes::add);
        return new LoadedModel(
                given.withStructure(structure),
                members.stream()
                        .map(member -> Objects.requireNonNull(loaded.get(member.name())))
                        .toList(),
                SeparateFrames.joined(
                        structure,
                        parts.stream()
                                .map(part -> part.outcomes().stream()
                                        .map(CombinationOutcome::result)
                                        .toList())
                                .toList()),
                notes);
    }

    private static Analysed analysed(SolvedFrame setup, List<Combination> combinations) {
        List<CombinationOutcome> outcomes =
                InOrder.map(combinations.size(), i -> CombinationAnalysis.of(setup, combinations.get(i)));
        FrameStabilityNotes stability = new FrameStabilityNotes(setup, outcomes);
        NonlinearityNotes nonlinear = new NonlinearityNotes(setup.options(), outcomes);
        return new Analysed(
                setup.frame().members().parallelStream()
                        .map(member -> loaded(
                                member,
                                Stream.of(setup.notes(member), stability.of(member), nonlinear.of(member))
                                        .flatMap(List::stream)
                                        .toList(),
                                outcomes))
                        .toList(),
                outcomes,
                Stream.concat(stability.ofFrame().stream(), nonlinear.ofFrame().stream())
                        .toList());
    }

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

    private static LoadedMember loaded(FrameMember member, List<Note> notes, List<CombinationOutcome> outcomes) {
        List<Loading> loadings = new ArrayList<>();
        List<FrameEffect> effects = new ArrayList<>();
        for (CombinationOutcome outcome : outcomes) {
            loadings.addAll(outcome.loadings().get(member.index()));
            if (outcome.isUltimate()) {

                effects.add(new FrameEffect(
                        outcome.result().combination(),
                        outcome.alphaCr(),
                        outcome.swayIncluded(),
                        outcome.bowed().contains(member.index()),
                        outcome.modeIncluded()));
            }
        }
        return new LoadedMember(member.member().noting(notes), loadings, effects);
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
