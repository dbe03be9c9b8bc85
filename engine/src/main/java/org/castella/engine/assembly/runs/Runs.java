package org.castella.engine.assembly.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.castella.engine.assembly.runs.lines.MemberOfBars;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.input.AnalysisResult;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.structure.Connections;
import org.castella.engine.model.structure.Structure;

/** Finds the physical members of a loaded structure, and what holds each. */
public final class Runs {
    /** The members by name, and the notes that concern no one of them. */
    public record Found(Map<String, LoadedMember> members, List<Note> notes) {}

    private Runs() {}

    /**
     * Each connected structure is asked by itself, so none can affect another, but for the frames of an
     * export that lean on one another.
     *
     * @param analysis the results of our own analysis; empty for imported forces
     */
    public static Found in(
            Structure structure, List<MemberOfBars> entries, List<AnalysisResult> analysis, Settings settings) {
        List<RunFinder> all = new Connections(structure)
                        .apart(
                                entries.stream()
                                        .filter(entry -> entry.member().length() > 0)
                                        .toList(),
                                entry -> structure.bar(entry.span(true).bar()))
                        .parallelStream()
                        .filter(own -> own.stream()
                                .anyMatch(entry -> !entry.loaded().loadings().isEmpty()))
                        .map(own -> new RunFinder(partOf(structure, own), own, analysis, settings))
                        .toList();
        List<Note> notes = all.stream().flatMap(runs -> runs.notes().stream()).toList();
        List<RunFinder> frames = all.stream().filter(RunFinder::isExportedFrame).toList();
        if (LeaningFrames.mayCount(settings, frames.size()) && frames.stream().anyMatch(RunFinder::hasMechanism)) {
            List<MemberOfBars> together =
                    frames.stream().flatMap(frame -> frame.entries().stream()).toList();
            RunFinder tied =
                    new RunFinder(partOf(structure, together), together, analysis, LeaningFrames.tying(settings));
            LeaningFrames leaning = new LeaningFrames(tied.runs(), settings);
            if (!tied.isFlat()) {
                frames.forEach(frame -> frame.steadies(leaning));
            }
            if (!tied.isFlat() && leaning.isCertain()) {
                notes = Stream.concat(tied.notes().stream(), notes.stream())
                        .distinct()
                        .toList();
            }
        }
        Map<String, LoadedMember> members = new HashMap<>();
        entries.forEach(entry -> members.put(entry.member().name(), entry.loaded()));
        all.forEach(runs ->
                runs.members().forEach(loaded -> members.put(loaded.member().name(), loaded)));
        return new Found(members, notes);
    }

    private static Structure partOf(Structure structure, List<MemberOfBars> members) {
        return structure.part(members.stream()
                .flatMap(entry -> entry.member().bars().stream())
                .map(BarSpan::bar)
                .toList());
    }
}
