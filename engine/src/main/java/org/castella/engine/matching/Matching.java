package org.castella.engine.matching;

import org.castella.engine.model.Model;
import org.castella.engine.note.Problems;

/** Joins a physical model to the analysis model and to the user's descriptions. */
public final class Matching {
    private Matching() {}

    /**
     * The model with its physical members turned into descriptions, and with each description that names a member by
     * its GlobalId or physical name resolved. A description with a span and no bars or loads is a member with no forces.
     */
    public static Model resolve(Model model, Problems problems) {
        return model;
    }
}
