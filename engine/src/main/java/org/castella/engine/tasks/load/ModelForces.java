package org.castella.engine.tasks.load;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.members.AssembledMember;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.member.Member;
import org.castella.engine.rules.combinations.Combinations;

/** Each member with its force diagrams, before it is known what holds it. */
record ModelForces(List<Part> parts) {
    /** A substructure's members, as they were assembled and as they are loaded, both in the same order. */
    record Part(List<AssembledMember> assembled, LoadedModel loaded) {}

    static ModelForces of(AssembledModel model) {
        return new ModelForces(model.parts().stream().map(ModelForces::loaded).toList());
    }

    private static Part loaded(AssembledModel.Part part) {
        Substructure substructure = part.substructure();
        Combinations.Made ofBeams = FreeBeams.combinations(substructure.model());
        List<Member> framed = part.members().stream()
                .filter(member -> member.chain() != null)
                .map(AssembledMember::member)
                .toList();
        LoadedModel frame = FrameForces.of(substructure, framed, ofBeams.combinations());

        Map<String, LoadedMember> inFrame = frame.members().stream()
                .collect(Collectors.toMap(loaded -> loaded.member().name(), loaded -> loaded));
        List<LoadedMember> members = part.members().parallelStream()
                .map(member -> Objects.requireNonNullElseGet(
                        inFrame.get(member.member().name()), () -> FreeBeams.loaded(member, ofBeams)))
                .toList();
        List<Note> notes = Stream.concat(substructure.notes().stream(), frame.notes().stream())
                .toList();
        return new Part(
                part.members(),
                new LoadedModel(frame.model().adding(ofBeams.combinations()), members, frame.analysis(), notes));
    }
}
