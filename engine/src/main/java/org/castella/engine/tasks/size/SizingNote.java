package org.castella.engine.tasks.size;

import org.castella.engine.base.note.NoteKind;
import org.castella.engine.base.note.Severity;

/** Notes on sizing. */
public enum SizingNote implements NoteKind {
    NOTHING_TO_SIZE(
            Severity.ERROR, "Choose steel I-section members that have forces, with --members or a sizing: key."),
    NO_SIZE_PASSES(Severity.FAILURE, "Relax that limit, allow other families, or add restraints."),
    SIZED_WITH_WARNING(Severity.WARNING, "Weigh that warning, or confirm the member with castella verify."),
    SIZES_UNSETTLED(Severity.WARNING, "The results are those of the last sizes; a lighter set may exist."),
    FORCES_STALE(Severity.WARNING, "Put the new section into the analysis program, export again, and check."),
    NOT_SIZED_FOR(Severity.WARNING, "Choose stiffer or stronger sections by hand, and check them."),
    SIZED_AS_RUN(Severity.INFO, "To size a part by itself, give it another section first."),
    SIZED_WITHOUT_DEFLECTION(Severity.WARNING, "Give the member a deflectionLimit."),
    LIGHTER_SIZE_REFUSED(
            Severity.INFO,
            "A size must pass with no warning. Where a warning stops it and you can accept that, describe the lighter beam and check it."),
    FORCES_KEPT(Severity.INFO, "Put the new section into the analysis program for the final check.");

    private final Severity severity;
    private final String remedy;

    SizingNote(Severity severity, String remedy) {
        this.severity = severity;
        this.remedy = remedy;
    }

    @Override
    public Severity severity() {
        return severity;
    }

    @Override
    public String remedy() {
        return remedy;
    }
}
