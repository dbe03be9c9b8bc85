package org.castella.engine.tasks.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.assembly.names.NameNote;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.input.Exclusions;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Member;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.joint.JointRules;
import org.castella.engine.rules.sway.SwayRules;

/**
 * Warns a member when a check that concerns it is lost, because that check is made on a neighbour which is excluded.
 */
final class ExcludedNeighbours {
    private ExcludedNeighbours() {}

    static List<Note> of(Subject subject, JointRules joints) {
        Exclusions exclusions = subject.model().model().exclusions();
        if (exclusions.reasons().isEmpty()) {
            return List.of();
        }
        List<Note> notes = new ArrayList<>();
        // Excluding the concrete column under a steel one is intended; excluding half of a steel beam may be a mistake.
        List<String> parts = Stream.ofNullable(subject.loaded().run())
                .flatMap(run -> run.parts().stream())
                .map(Run.Part::member)
                .filter(part -> exclusions.has(part.name()) && !part.material().isNotSteel())
                .map(Member::name)
                .toList();
        if (!parts.isEmpty()) {
            notes.add(NameNote.BESIDE_EXCLUDED.note("Its run is checked only in part, since these parts are excluded: "
                    + Spelling.listed(parts) + "."));
        }
        List<String> braces =
                joints.bracesOn(subject).stream().filter(exclusions::has).toList();
        if (!braces.isEmpty()) {
            notes.add(NameNote.BESIDE_EXCLUDED.note("Its wall is not checked at the joints of these excluded braces: "
                    + Spelling.listed(braces) + "."));
        }
        return notes;
    }

    static List<Note> ofModel(LoadedModel model) {
        List<Member> excluded = model.members().stream()
                .filter(model::excludes)
                .map(LoadedMember::member)
                .toList();
        if (excluded.isEmpty()) {
            return List.of();
        }
        List<String> columns = SwayRules.limited(model, excluded);
        return columns.isEmpty()
                ? List.of()
                : List.of(NameNote.BESIDE_EXCLUDED.note(
                        "The sway limit is not checked at these excluded columns: " + Spelling.listed(columns) + "."));
    }
}
