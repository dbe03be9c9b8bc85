package org.castella.engine.tasks.check;

import java.util.Optional;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.CheckNote;
import org.castella.engine.rules.check.Subject;

/**
 * Another plausible reading of the inputs for one member. If it passes as read and fails so, its verdict hangs on the choice.
 *
 * @param otherwise what this reading takes to be so, as a clause that follows "If"
 * @param settle what the user can write or do to choose, as words that follow "To settle it,"
 */
record Reading(String otherwise, String settle, Subject subject) {
    /** The warning, if the member fails under this reading. */
    Optional<Note> against(Check passed, MemberResult other) {
        return other.governing()
                .filter(Check::fails)
                .map(failed -> CheckNote.VERDICT_HANGS_ON.note(
                        "It passes at " + Numbers.utilisation(passed.utilisation()) + ". If " + otherwise
                                + ", it fails " + failed.id().id() + " at " + Numbers.utilisation(failed.utilisation())
                                + ". To settle it, " + settle + "."));
    }
}
