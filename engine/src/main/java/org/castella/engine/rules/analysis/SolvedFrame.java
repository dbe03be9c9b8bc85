package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.analysis.BarDivision;
import org.castella.engine.mechanics.analysis.ElasticEquations;
import org.castella.engine.mechanics.analysis.LeanEffects;
import org.castella.engine.mechanics.analysis.LoadsByCase;
import org.castella.engine.mechanics.analysis.SolvedCases;
import org.castella.engine.mechanics.analysis.TensionBars;
import org.castella.engine.mechanics.analysis.VierendeelCondensation;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.structure.Combination;
import org.jspecify.annotations.Nullable;

/** A frame with its load cases solved, which every combination then shares. */
final class SolvedFrame {
    private final Settings settings;
    private final AnalysisOptions options;
    private final ColumnsAndBeams skeleton;
    private final LoadsByCase loads;
    private final VierendeelCondensation condensation;
    private final SolvedCases whole;
    private final LeanEffects leaning;
    private final TensionBars ties;
    private final @Nullable SolvedCases divided;

    SolvedFrame(Frame frame, List<String> cases, List<Combination> combinations, Settings settings) {
        this.settings = settings;
        options = AnalysisOptions.of(settings);
        skeleton = new ColumnsAndBeams(frame);
        loads = new LoadsByCase(frame, cases, options.order() == AnalysisOptions.Order.AMPLIFIED);
        ElasticEquations elastic = new ElasticEquations(FrameMesh.whole(frame));
        condensation = new VierendeelCondensation(elastic, loads);
        whole = new SolvedCases(elastic, loads.cases().size(), condensation::solve);
        ties = TensionBars.of(whole);
        leaning = new LeanEffects(skeleton, whole, loads);
        if (options.order() == AnalysisOptions.Order.FIRST_ORDER) {
            divided = null;
        } else {
            BarDivision division = new BarDivision(
                    whole,
                    leaning,
                    loads,
                    ties,
                    combinations.stream().filter(options::seeksBuckling).toList());
            ElasticEquations fine = new ElasticEquations(FrameMesh.divided(frame, division::stations));
            divided = new SolvedCases(
                    fine, loads.cases().size(), i -> fine.solve(loads.cases().get(i)));
        }
    }

    LeanEffects leaning() {
        return leaning;
    }

    TensionBars ties() {
        return ties;
    }

    /** The divided mesh, where the analysis has one. */
    SolvedCases finest() {
        return divided == null ? whole : divided;
    }

    Settings settings() {
        return settings;
    }

    AnalysisOptions options() {
        return options;
    }

    Frame frame() {
        return skeleton.frame();
    }

    ColumnsAndBeams skeleton() {
        return skeleton;
    }

    LoadsByCase loads() {
        return loads;
    }

    /** With each bar in one piece, for first order. */
    SolvedCases whole() {
        return whole;
    }

    /** With the bars divided, for buckling and second order. */
    SolvedCases divided() {
        return Objects.requireNonNull(divided);
    }

    List<Note> notes(FrameMember member) {
        List<Note> notes = new ArrayList<>(loads.notes(member));
        notes.addAll(condensation.notes(member));
        if (member.member().section() instanceof FilledTube) {
            notes.add(
                    AnalysisNote.FILLED_TUBE_STIFFNESS.note(
                            "In the frame this tube has the stiffness (EI)_eff,II of EN 1994-1-1, 6.7.3.4, with creep, and its self-weight includes the concrete."));
        }
        return notes;
    }
}
