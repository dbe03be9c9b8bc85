package org.castella.mappers.ifc.analytical;

import java.util.LinkedHashMap;
import java.util.Map;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.Model;
import org.castella.exchange.step.StepFile;
import org.castella.mappers.ifc.analytical.frame.StructuralFrame;
import org.castella.mappers.ifc.analytical.items.ModelScope;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.analytical.items.StructuralTypes;
import org.castella.mappers.ifc.analytical.loads.LoadGroups;
import org.castella.mappers.ifc.analytical.results.ResultGroups;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.VocabularyCheck;

/** Reads a file's structural analysis view, if it has one. */
public final class AnalysisModel {
    private final IfcSource source;
    private final Problems problems;
    private final boolean hasResults;
    private final boolean hasLoads;

    private AnalysisModel(IfcSource source, Problems problems) {
        this.source = source;
        this.problems = problems;
        StepFile step = source.file().step();
        hasResults = step.all("IFCSTRUCTURALCURVEREACTION").findAny().isPresent();
        hasLoads = step.all(type -> StructuralTypes.isAction(type) || type.equals("IFCSTRUCTURALLOADCASE"))
                .findAny()
                .isPresent();
    }

    /**
     * The physical model is not changed. It is needed only to find cut members at which several analysis models
     * overlap.
     */
    public static Model read(IfcSource source, Model physical, Problems problems) {
        AnalysisModel reader = new AnalysisModel(source, problems);
        Map<String, Model> models = new LinkedHashMap<>();
        for (ModelScope scope : ModelScope.in(source)) {
            if (!scope.all(StructuralTypes::isCurve).isEmpty()) {
                models.put(scope.name(), reader.read(scope));
            }
        }
        if (!models.isEmpty()
                && (reader.hasLoads || reader.hasResults)
                && source.units().of("FORCEUNIT").isEmpty()) {
            problems.add(IfcNote.IFC_UNIT_ASSUMED
                    .note("The file has no unit of force; newtons are taken.")
                    .at(source.name()));
        }
        return models.size() > 1
                ? new SeveralModels(source, physical, problems).merged(models)
                : models.values().stream().findFirst().orElse(Model.EMPTY);
    }

    private Model read(ModelScope scope) {
        VocabularyCheck vocabulary =
                new VocabularyCheck(source, StructuralNote.IFC_MODEL_APPROXIMATE, StructuralNote.IFC_STRUCTURAL_UNREAD);
        StructuralFrame frame = new StructuralFrame(source, scope, vocabulary, hasLoads && !hasResults);
        LoadGroups groups = new LoadGroups(source, scope, frame, problems);
        Map<String, BarForces> forces = new ResultGroups(source, vocabulary, frame, groups).read(scope, problems);
        return Model.of(frame.loaded(groups.cases(), groups.loads(), groups.combinations(), groups::notesOn), forces);
    }
}
