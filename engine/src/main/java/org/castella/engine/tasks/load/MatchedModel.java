package org.castella.engine.tasks.load;

import org.castella.engine.assembly.matching.Matching;
import org.castella.engine.assembly.names.Aliasing;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.rules.combinations.AddedCombinations;

/** What the inputs say, with the aliases resolved, and with each physical member laid over its bars. */
record MatchedModel(Model model) {
    static MatchedModel of(Model read, Problems problems) {
        Model combined = AddedCombinations.settled(read, problems);
        Model aliased = Aliasing.applied(combined, problems);
        return new MatchedModel(Matching.resolve(aliased, problems));
    }
}
