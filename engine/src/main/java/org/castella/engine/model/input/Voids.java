package org.castella.engine.model.input;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.note.Note;

/**
 * The parts of a physical model, other than its members, that may take steel from a bar: voids, and openings that were
 * exported as other objects.
 */
public interface Voids {
    /** Those of a model with no geometry. */
    Voids NONE = new Voids() {
        @Override
        public Optional<PhysicalMember> cutFrom(PhysicalMember bar) {
            return Optional.empty();
        }

        @Override
        public Optional<Note> unplaced() {
            return Optional.empty();
        }
    };

    /**
     * A bar as the physical model has it cut; empty if nothing there concerns it.
     *
     * @param bar its section along its line, linked to its own ids
     */
    Optional<PhysicalMember> cutFrom(PhysicalMember bar);

    /** What to say of a bar whose place is not known; empty if no void is left that could lie in it. */
    Optional<Note> unplaced();

    /** What to say of the files whose voids have met nothing, once every bar has been held against them. */
    default List<Note> astray() {
        return List.of();
    }
}
