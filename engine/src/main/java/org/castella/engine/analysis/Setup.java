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
    private final @Nullable Solver divided;

    Setup(Frame frame, List<String> cases, List<Combination> combinations, Settings settings) {
        this.settings = settings;
        options = Options.of(settings);
        skeleton = new Skeleton(frame);
        actions = new Actions(frame, cases, options.order() == Options.Order.AMPLIFIED);
        Elastic elastic = new Elastic(Mesh.whole(frame));
        condensation = new Condensation(elastic, actions);
        whole = new Solver(elastic, actions.cases().size(), condensation::solve);
        divided = options.order() == Options.Order.FIRST_ORDER ? null : divide(whole, actions, combinations);
    }

    private static Solver divide(Solver whole, Actions actions, List<Combination> combinations) {
        double[] most = new double[whole.mesh().segments().size()];
        for (Combination combination : combinations) {
            State state = whole.combined(actions.factors(combination, 1));
            whole.mesh()
                    .segments()
                    .forEach(bar -> most[bar.index()] = Math.max(most[bar.index()], Math.abs(state.meanAxial(bar))));
        }
        Elastic elastic = new Elastic(Mesh.divided(whole.mesh().frame(), actions, bar -> most[bar.index()]));
        return new Solver(
                elastic,
                actions.cases().size(),
                i -> elastic.solve(actions.cases().get(i)));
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
            notes.add(FilledTubeStiffness.note());
        }
        return notes;
    }
}
