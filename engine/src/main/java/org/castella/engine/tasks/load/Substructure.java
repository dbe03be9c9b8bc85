package org.castella.engine.tasks.load;

import java.util.List;
import java.util.Set;
import org.castella.engine.assembly.junctions.Junctions;
import org.castella.engine.assembly.junctions.MeshedBars;
import org.castella.engine.assembly.members.AnalysisDoubts;
import org.castella.engine.assembly.members.MixedModel;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.rules.analysis.FrameOmissions;

/**
 * The whole of a model, or the part of it that has its forces from one source. Its bars are cut where others meet them.
 *
 * @param notes those on cutting the bars
 */
record Substructure(Model model, ForceSource source, List<Note> notes) {
    /** There are two where a loaded frame stands beside an export that has forces; the export is then the first. */
    static List<Substructure> of(Model model, Pipeline.Analysis analysis) {
        boolean demanded = analysis == Pipeline.Analysis.ALWAYS;
        MixedModel mixed = MixedModel.in(model).orElse(null);
        if (mixed == null) {
            return List.of(
                    analysis.runsOn(model)
                            ? analysed(model, demanded || !looksExported(model.structure()))
                            : imported(model, FreeBeams.cases(model)));
        }
        // The loaded frame may be a detached piece of the export, which the user cannot mend here.
        return List.of(
                imported(mixed.imported(), mixed.ownCases()),
                analysis.runsOn(mixed.own()) ? analysed(mixed.own(), demanded) : imported(mixed.own(), Set.of()));
    }

    private static Substructure imported(Model model, Set<String> typedCases) {
        return new Substructure(
                MeshedBars.cut(AnalysisDoubts.dropped(model)), new ForceSource.Export(typedCases), List.of());
    }

    private static Substructure analysed(Model model, boolean mustSucceed) {
        Problems joints = new Problems();
        Model joined = AnalysisDoubts.spread(Junctions.joined(model, joints));
        return new Substructure(joined, new ForceSource.OwnAnalysis(mustSucceed), joints.notes());
    }

    /** An exported model often lacks links that its program had, and its user should still get a result file. */
    private static boolean looksExported(Structure structure) {
        return FrameOmissions.any(structure, structure)
                || structure.bars().values().stream().anyMatch(bar -> !bar.ids().isEmpty());
    }
}
