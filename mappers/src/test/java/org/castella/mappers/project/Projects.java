package org.castella.mappers.project;

import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.LoadedModel;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.input.Model;
import org.castella.engine.result.Results;
import org.castella.engine.tasks.check.Checker;
import org.castella.engine.tasks.load.Pipeline;

/** Models and results from the text of a project file, for the mappers' tests. */
public final class Projects {
    private Projects() {}

    public static Model model(String yaml) {
        Problems problems = new Problems();
        Model model = parse(yaml).addTo(Model.EMPTY, problems);
        problems.stopOnErrors();
        return model;
    }

    public static ProjectFile parse(String yaml) {
        return ProjectFile.parse("job.yaml", yaml, Checker.STANDARD.settings(), new Problems())
                .orElseThrow();
    }

    /** The one member of a file, from the keys that follow its name. */
    public static MemberDescription member(String keys) {
        return model("members: [{name: B1, " + keys + "}]").descriptions().get(0);
    }

    public static Results checked(Model model) {
        LoadedModel loaded = Pipeline.load(model);
        return Checker.STANDARD.check(loaded, loaded.members(), () -> {});
    }
}
