package org.castella.engine.base.note;

/**
 * Something that was assumed, skipped, out of range or wrong.
 *
 * @param place where in the input, such as {@code hall.xlsx, sheet Forces, cell B7}; empty when nowhere in particular
 */
public record Note(NoteKind kind, String message, String place) {
    public Note at(String newPlace) {
        return new Note(kind, message, newPlace);
    }

    public Severity severity() {
        return kind.severity();
    }

    /** Place, message and remedy as one paragraph. */
    public String text() {
        return ((place.isEmpty() ? "" : place + ": ") + message + " " + kind.remedy()).strip();
    }
}
