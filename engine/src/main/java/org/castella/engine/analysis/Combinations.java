package org.castella.engine.analysis;

import java.util.List;
import org.castella.engine.note.Note;
import org.castella.engine.settings.Settings;
import org.castella.engine.structure.Combination;
import org.castella.engine.structure.LoadCase;

/** Load combinations to EN 1990. */
public final class Combinations {
    private Combinations() {}

    /** Combinations, and what was assumed to get them. */
    public record Made(List<Combination> combinations, List<Note> notes) {}

    /** From the cases' natures, for a model that gives no combinations. */
    public static Made of(List<LoadCase> cases, Settings settings) {
        return new Made(List.of(), List.of());
    }
}
