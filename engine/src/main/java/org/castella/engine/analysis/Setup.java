package org.castella.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.castella.engine.note.Note;
import org.castella.engine.section.FilledTube;
import org.castella.engine.settings.Settings;
import org.castella.engine.structure.Combination;
import org.jspecify.annotations.Nullable;

/** What every combination shares: the frame, its loads and its solved cases. */
final class Setup {
    private final Settings settings;
    private final Options options;
    private final Skeleton skeleton;
    private final Actions actions;
    private final Condensation condensation;
    private final Solver whole;
    private final Leaning leaning;
    private final @Nullable Solver divided;

    Setup(Frame frame, List<String> cases, List<Combination> combinations, Settings settings) {
        this.settings = settings;
        options = Options.of(settings);
        skeleton = new Skeleton(frame);
        actions = new Actions(frame, cases, options.order() == Options.Order.AMPLIFIED);
        Elastic elastic = new Elastic(Mesh.whole(frame));
        condensation = new Condensation(elastic, actions);
        whole = new Solver(elastic, actions.cases().size(), condensation::solve);
        leaning = new Leaning(skeleton, whole, actions);
        if (options.order() == Options.Order.FIRST_ORDER) {
            divided = null;
        } else {
            Division division = new Division(
                    whole,
                    leaning,
                    actions,
                    combinations.stream().filter(options::seeksBuckling).toList());
            Elastic fine = new Elastic(Mesh.divided(frame, division::stations));
            divided = new Solver(
                    fine,
                    actions.cases().size(),
                    i -> fine.solve(actions.cases().get(i)));
        }
    }

    Leaning leaning() {
        return leaning;
    }

    Settings settings() {
        return settings;
    }

    Options options() {
        return options;
    }

    Frame frame() {
        return skeleton.frame();
    }

    Skeleton skeleton() {
        return skeleton;
    }

    Actions actions() {
        return actions;
    }

    /** With each bar in one piece, for first order. */
    Solver whole() {
        return whole;
    }

    /** With the bars divided, for buckling and second order. */
    Solver divided() {
        return Objects.requireNonNull(divided);
    }

    List<Note> notes(FrameMember member) {
        List<Note> notes = new ArrayList<>(actions.notes(member));
        notes.addAll(condensation.notes(member));
        if (member.member().section() instanceof FilledTube) {
            notes.add(
                    AnalysisNote.FILLED_TUBE_STIFFNESS.note(
                            "In the frame this tube has the stiffness (EI)_eff,II of EN 1994-1-1, 6.7.3.4, with creep, and its self-weight includes the concrete."));
        }
        return notes;
    }
}
