package org.castella.engine.tasks.load;

import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.assembly.members.AssembledMember;
import org.castella.engine.assembly.members.Assembler;
import org.castella.engine.assembly.members.BeamForces;
import org.castella.engine.base.note.Problems;

/** The members that the bars and the descriptions make, before they have forces. */
record AssembledModel(List<Part> parts) {
    /** A substructure, and its members in the order of the results. */
    record Part(Substructure substructure, List<AssembledMember> members) {}

    /** @throws InputException with every error met so far */
    static AssembledModel of(MatchedModel matched, Pipeline.Analysis analysis, Problems problems) {
        List<Substructure> substructures = Substructure.of(matched.model(), analysis);
        List<List<AssembledMember>> members = Assembler.members(
                substructures.stream().map(Substructure::model).toList(), problems);
        matched.model().descriptions().stream()
                .filter(description -> description.span() > 0)
                .forEach(beam -> problems.addAll(BeamForces.faults(beam)));
        problems.stopOnErrors();
        return new AssembledModel(IntStream.range(0, members.size())
                .mapToObj(i -> new Part(substructures.get(i), members.get(i)))
                .toList());
    }
}
