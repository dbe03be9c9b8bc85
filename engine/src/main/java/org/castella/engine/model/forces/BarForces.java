package org.castella.engine.model.forces;

import java.util.List;
import org.castella.engine.base.note.Note;

/** Another program's results for one bar, which become diagrams once the bar's length is known. */
public interface BarForces {
    /** The design loadings in the bar's own axes, and what was assumed to get them. */
    record Diagrams(List<Loading> loadings, List<Note> notes) {}

    Diagrams along(double length);
}
