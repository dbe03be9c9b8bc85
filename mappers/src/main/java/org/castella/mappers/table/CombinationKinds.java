package org.castella.mappers.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.assembly.stations.StationNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;

/** Decides which of one bar's combinations are ultimate, and keeps what it had to assume. */
public final class CombinationKinds {
    private final List<String> assumed = new ArrayList<>();
    private final List<String> serviceByName = new ArrayList<>();

    /** By its stated type, else by its title; else ULS, which cannot hide a failure of strength. */
    public LimitState of(String name, Optional<LimitState> stated, Optional<LimitState> titled) {
        if (stated.isEmpty() && titled.isEmpty()) {
            assumed.add(name);
        } else if (stated.isEmpty() && titled.equals(Optional.of(LimitState.SLS))) {
            serviceByName.add(name);
        }
        return stated.or(() -> titled).orElse(LimitState.ULS);
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (!assumed.isEmpty()) {
            notes.add(TableNote.LIMIT_STATE_ASSUMED.note("Nothing tells the limit state of combination "
                    + Spelling.listed(assumed) + ": taken as ULS, with factored loads."));
        }
        if (!serviceByName.isEmpty()) {
            notes.add(serviceByName(serviceByName));
        }
        return notes;
    }

    /** The checker reads these as ULS too, and warns if a member then fails. */
    public static Note serviceByName(List<String> names) {
        return StationNote.LIMIT_STATE_BY_NAME.note("Combination " + Spelling.listed(names)
                + " was taken as SLS by its name, and not checked for strength.");
    }
}
