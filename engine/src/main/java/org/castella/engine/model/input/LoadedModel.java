package org.castella.engine.model.input;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import org.castella.engine.base.note.Note;

/**
 * The members, ready to be checked.
 *
 * @param analysis by combination, where the built-in analysis ran
 * @param notes those that concern no one member
 */
@RecordBuilder
public record LoadedModel(Model model, List<LoadedMember> members, List<AnalysisResult> analysis, List<Note> notes)
        implements LoadedModelBuilder.With {
    public LoadedModel {
        members = List.copyOf(members);
        analysis = List.copyOf(analysis);
        notes = List.copyOf(notes);
    }

    /** Whether the member is in the structure only, with no say in the verdict. */
    public boolean excludes(LoadedMember loaded) {
        return model.exclusions().has(loaded.member().name());
    }
}
