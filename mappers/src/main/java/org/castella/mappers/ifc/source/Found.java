package org.castella.mappers.ifc.source;

import java.util.List;
import org.castella.engine.base.note.Note;

/** Something that was read, and what was assumed to get it. */
public record Found<T>(T value, List<Note> notes) {
    public static <T> Found<T> plainly(T value) {
        return new Found<>(value, List.of());
    }
}
