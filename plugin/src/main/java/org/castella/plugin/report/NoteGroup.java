package org.castella.plugin.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Severity;

/** The members' notes of one kind. The report prints the first in full, and only names the other members. */
public record NoteGroup(Note first, List<MemberView> members) {
    private static final int NAMED = 12;

    /** Gravest first. */
    static List<NoteGroup> of(List<MemberView> members) {
        Map<String, NoteGroup> groups = new LinkedHashMap<>();
        for (MemberView member : members) {
            Set<String> codes = new HashSet<>();
            member.result().notes().stream()
                    .filter(note -> codes.add(key(note)))
                    .forEach(note -> groups.computeIfAbsent(key(note), code -> new NoteGroup(note, new ArrayList<>()))
                            .members()
                            .add(member));
        }
        return groups.values().stream()
                .sorted(Comparator.comparing((NoteGroup group) -> group.first().severity())
                        .reversed())
                .toList();
    }

    /** Notes with the same key are grouped. The engineer signs for each alias, so different aliases never are. */
    private static String key(Note note) {
        boolean alias = note.kind() == NameNote.SECTION_ALIAS || note.kind() == NameNote.MATERIAL_ALIAS;
        return note.kind().code() + (alias ? " " + note.message() : "");
    }

    /** The assumptions, or all the other notes; gravest first. */
    static List<Note> sifted(List<Note> notes, boolean assumptions) {
        return notes.stream()
                .filter(note -> (note.severity() == Severity.INFO) == assumptions)
                .sorted(Comparator.comparing(Note::severity).reversed())
                .toList();
    }

    public List<MemberView> others() {
        return members.subList(1, Math.min(NAMED, members.size()));
    }

    public int unnamed() {
        return Math.max(0, members.size() - NAMED);
    }
}
