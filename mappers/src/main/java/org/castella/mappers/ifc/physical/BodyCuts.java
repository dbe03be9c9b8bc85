package org.castella.mappers.ifc.physical;

import java.util.List;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Opening;

/** What is cut from a member, with x from its start. */
record BodyCuts(List<Opening> openings, List<FlangeCut> cuts, List<Note> notes) {
    static final BodyCuts NONE = noting(List.of());

    static BodyCuts noting(List<Note> notes) {
        return new BodyCuts(List.of(), List.of(), notes);
    }
}
