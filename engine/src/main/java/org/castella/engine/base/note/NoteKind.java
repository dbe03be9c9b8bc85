package org.castella.engine.base.note;

import java.util.Collection;
import java.util.Locale;

/**
 * An entry of the catalogue of notes. Each package lists its own in an enum; the manual's table is made from those.
 * Codes are public: never rename a constant.
 */
public interface NoteKind {
    /** The enum constant's name. */
    String name();

    Severity severity();

    /** What the user can do about it, as one or two sentences. */
    String remedy();

    /**
     * Whether such a note on a bar doubts the built-in analysis alone. It then goes to every bar of that structure, and
     * is dropped where the forces are imported.
     */
    default boolean concernsAnalysis() {
        return false;
    }

    /** Whether it only tells or doubts how an export's section was read, which an alias for that section settles. */
    default boolean isOnSectionAsRead() {
        return false;
    }

    /** Whether it tells what is or is not cut from a physical member, which holds for that member's bars too. */
    default boolean isOnCuts() {
        return false;
    }

    default boolean isAmong(Collection<Note> notes) {
        return notes.stream().anyMatch(note -> note.kind().equals(this));
    }

    /** {@code NARROW_POST} is {@code narrow-post}. */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A note of this kind. The message gives the value and the limit, and leaves the remedy to the kind. */
    default Note note(String message) {
        return new Note(this, message, "");
    }
}
