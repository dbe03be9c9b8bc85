package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.ChordFixity;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.analysis.ParallelTasks;
import org.castella.engine.mechanics.analysis.SlenderBraces;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.FrameEffect;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Structure;

/** Analyses each separate frame of a structure, and keeps what came of it: its forces, or why it has none. */
final class AnalysedFrames {
    /** One connected structure, with the notes on it as a whole. */
    private record AnalysedFrame(List<LoadedMember> members, List<CombinationOutcome> outcomes, List<Note> notes) {}

    private final Structure structure;
    private final List<String> cases;
    private final List<Combination> combinations;
    private final Settings settings;
    private final List<SeparateFrames.Part> parts;
    private final List<AnalysedFrame> analysed = new ArrayList<>();
    private final List<FrameBar> slender = new ArrayList<>();
    private final Problems problems = new Problems();

    /** The members of the frames that could not be analysed, but need not stop the others. */
    private final List<LoadedMember> refused = new ArrayList<>();

    private final List<Note> refusals = new ArrayList<>();

    /** By member, the notes on what its forces lack. */
    private final Map<String, List<Note>> lacking = new HashMap<>();

    /** @throws InputException if no frame can be analysed, or if one is refused for a fault that the user can mend */
    AnalysedFrames(
            Structure structure,
            List<Member> members,
            List<String> cases,
            List<Combination> combinations,
            Settings settings) {
        this.structure = structure;
        this.cases = cases;
        this.combinations = combinations;
        this.settings = settings;
        parts = SeparateFrames.in(structure, members);
        for (SeparateFrames.Part part : parts) {
            FrameOmissions.notes(structure, part.structure(), combinations).forEach(note -> noteLack(part, note));
            FrameOmissions.weights(part).ifPresent(note -> noteLack(part, note));
            try {
                analyse(part);
            } catch (InputException refusal) {
                refuse(part, refusal);
            }
        }
        if (analysed.isEmpty() && slender.isEmpty()) {
            problems.addAll(refusals);
        }
        problems.stopOnErrors();
    }

    /** The braces that must be taken as tension-only. If there are any, the analysis is unfinished and must be made again. */
    List<FrameBar> slenderBraces() {
        return slender;
    }

    /** By name, each with its forces and its notes. */
    Map<String, LoadedMember> members() {
        return Stream.concat(analysed.stream().flatMap(frame -> frame.members().stream()), refused.stream())
                .collect(Collectors.toMap(
                        one -> one.member().name(),
                        one -> one.withMember(one.member()
                                .noting(lacking.getOrDefault(one.member().name(), List.of())))));
    }

    /** One for each combination, over all the frames. */
    List<AnalysisResult> results() {
        return SeparateFrames.joined(
                structure,
                analysed.stream()
                        .map(frame -> frame.outcomes().stream()
                                .map(CombinationOutcome::result)
                                .toList())
                        .toList());
    }

    /** The notes that concern no one member. */
    List<Note> notes() {
        return Stream.concat(
                        FrameStabilityNotes.order(
                                analysed.stream().map(AnalysedFrame::outcomes).toList())
                                .stream(),
                        analysed.stream()
                                .flatMap(frame -> frame.notes().stream())
                                .distinct())
                .toList();
    }

    private void analyse(SeparateFrames.Part part) {
        Frame frame = new Frame(
                part.structure(), part.members(), settings, new ChordFixity(part.structure(), part.members())::gain);
        slender.addAll(SlenderBraces.in(frame, cases, combinations));
        if (slender.isEmpty()) {
            analysed.add(underEachCombination(new SolvedFrame(frame, cases, combinations, settings)));
        }
    }

    /** A frame from an export may lack what would hold it up. Its members then get no forces, and the other frames go on. */
    private void refuse(SeparateFrames.Part part, InputException refusal) {
        boolean exported = part.structure().bars().values().stream()
                .anyMatch(bar -> !bar.ids().isEmpty());
        if ((exported || FrameOmissions.any(structure, part.structure())) && !SeparateFrames.isAfloat(part)) {
            SeparateFrames.near(part, parts).forEach(other -> noteLack(other, FrameOmissions.loadOf(part)));
            refusals.addAll(refusal.problems());
            for (Member member : part.members()) {
                refused.add(LoadedMember.of(member.noting(List.of(FrameOmissions.why(refusal))), List.of()));
            }
        } else {
            problems.addAll(refusal.problems());
        }
    }

    private void noteLack(SeparateFrames.Part part, Note note) {
        for (Member member : part.members()) {
            lacking.computeIfAbsent(member.name(), name -> new ArrayList<>()).add(note);
        }
    }

    private AnalysedFrame underEachCombination(SolvedFrame solved) {
        List<CombinationOutcome> outcomes =
                ParallelTasks.map(combinations.size(), i -> CombinationAnalysis.of(solved, combinations.get(i)));
        FrameStabilityNotes stability = new FrameStabilityNotes(solved, outcomes);
        NonlinearityNotes nonlinear = new NonlinearityNotes(solved.options(), outcomes);
        return new AnalysedFrame(
                solved.frame().members().parallelStream()
                        .map(member -> loaded(
                                member,
                                Stream.of(solved.notes(member), stability.of(member), nonlinear.of(member))
                                        .flatMap(List::stream)
                                        .toList(),
                                outcomes))
                        .toList(),
                outcomes,
                Stream.concat(stability.ofFrame().stream(), nonlinear.ofFrame().stream())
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
}
