package org.castella.mappers.ifc.physical.cuts;

import java.util.List;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Opening;
import org.castella.mappers.ifc.source.IfcNote;

/** What is cut from a member, with x from its start. */
public record BodyCuts(List<Opening> openings, List<FlangeCut> flangeCuts, List<Note> notes) {
    static final BodyCuts NONE = noting(List.of());

    static BodyCuts noting(List<Note> notes) {
        return new BodyCuts(List.of(), List.of(), notes);
    }

    /** The note for an opening in a shape other than an I. */
    public static Note uncheckedShape() {
        return IfcNote.IFC_CUT_UNCHECKED.note(
                "It is cut between its ends, and openings are checked in I-sections only.");
    }
}
