package org.castella.engine.rules.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.BarSpan;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Structure;

/** Checks another program's forces in the bars that are said to take only tension. */
public final class ImportedTies {
    /** Compression below this share of a bar's greatest tension is rounding. */
    private static final double ROUNDING = 0.005;

    /** In N: half the last digit of a force in kN with two decimals. */
    private static final double LAST_DIGIT = 5;

    private ImportedTies() {}

    /** Drops the compression, which a tie sheds, and notes any that rounding or its own weight does not explain. */
    public static List<LoadedMember> examine(Structure structure, List<LoadedMember> members) {
        Map<String, Note> pushing = new LinkedHashMap<>();
        members.forEach(loaded -> compression(structure, loaded)
                .ifPresent(note -> pushing.put(loaded.member().name(), note)));
        return members.stream()
                .map(loaded -> {
                    Member member = loaded.member();
                    List<BarSpan> ties = ties(structure, member);
                    if (ties.isEmpty()) {
                        return loaded;
                    }
                    Note own = pushing.get(member.name());
                    List<Note> notes = own != null || pushing.isEmpty()
                            ? Stream.ofNullable(own).toList()
                            : List.of(AnalysisNote.TENSION_BAR_COMPRESSED.note(
                                    "The imported forces compress the tension-only " + Spelling.listed(pushing.keySet())
                                            + ", so this tie's own force may be too low."));
                    return new LoadedMember(
                            member.noting(notes),
                            loaded.loadings().stream()
                                    .map(loading -> withoutCompression(loading, ties))
                                    .toList(),
                            loaded.effects());
                })
                .toList();
    }

    private static Optional<Note> compression(Structure structure, LoadedMember loaded) {
        Member member = loaded.member();
        double tension = 0;
        double most = 0;
        String combination = "";
        for (BarSpan tie : ties(structure, member)) {
            for (Loading loading : loaded.loadings()) {
                ForceDiagram forces = loading.diagram().between(tie.start(), tie.start() + tie.length());
                tension = Math.max(tension, forces.highest(Component.N).value());
                if (-forces.lowest(Component.N).value() > most) {
                    most = -forces.lowest(Component.N).value();
                    combination = loading.combination();
                }
            }
        }
        return most <= LAST_DIGIT || most <= Math.max(ROUNDING * tension, Material.GRAVITY * member.mass())
                ? Optional.empty()
                : Optional.of(AnalysisNote.TENSION_BAR_COMPRESSED.note(
                        "It takes only tension, but the imported forces compress it by " + Unit.KN.text(most)
                                + " under " + combination + "."));
    }

    private static List<BarSpan> ties(Structure structure, Member member) {
        return member.bars().stream()
                .filter(span -> span.length() > 0 && structure.bar(span.bar()).tensionOnly())
                .toList();
    }

    private static Loading withoutCompression(Loading loading, List<BarSpan> ties) {
        List<Piece> pieces = loading.diagram().pieces().stream()
                .map(piece -> ties.stream()
                                .anyMatch(tie -> Math.abs(piece.from() + piece.to() - 2 * tie.start() - tie.length())
                                        < tie.length())
                        ? piece.withoutCompression()
                        : piece)
                .toList();
        return loading.withDiagram(new ForceDiagram(pieces));
    }
}
