package org.castella.mappers.ifc.analytical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepFile;
import org.castella.mappers.ifc.geometry.Placement;
import org.castella.mappers.ifc.source.IfcNote;
import org.castella.mappers.ifc.source.IfcSource;
import org.castella.mappers.ifc.source.MaterialAssociations;
import org.castella.mappers.ifc.source.ProfileSections;
import org.castella.mappers.ifc.source.VocabularyCheck;

/** Reads a file's structural analysis view, if it has one. */
public final class AnalysisModel {
    private final IfcSource source;
    private final MaterialAssociations associations;
    private final ProfileSections profiles;
    private final Problems problems;
    private final boolean hasResults;
    private final boolean hasLoads;

    private AnalysisModel(
            IfcSource source, MaterialAssociations associations, ProfileSections profiles, Problems problems) {
        this.source = source;
        this.associations = associations;
        this.profiles = profiles;
        this.problems = problems;
        StepFile step = source.file().step();
        hasResults = step.all("IFCSTRUCTURALCURVEREACTION").findAny().isPresent();
        hasLoads = step.all(type -> StructuralActions.isAction(type) || type.equals("IFCSTRUCTURALLOADCASE"))
                .findAny()
                .isPresent();
    }

    /** The physical members and the voids are only looked at, where several analysis models share one. */
    public static Model read(
            IfcSource source,
            MaterialAssociations associations,
            ProfileSections profiles,
            Model physical,
            Problems problems) {
        AnalysisModel reader = new AnalysisModel(source, associations, profiles, problems);
        Map<String, Model> models = new LinkedHashMap<>();
        for (ModelScope scope : ModelScope.in(source)) {
            if (!scope.all(CurveMemberReader::isCurve).isEmpty()) {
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
        boolean analysed = hasLoads && !hasResults;
        Placement world = scope.world();
        VocabularyCheck contents =
                new VocabularyCheck(source, StructuralNote.IFC_MODEL_APPROXIMATE, StructuralNote.IFC_STRUCTURAL_UNREAD);
        RecordNotes remarks = new RecordNotes(source, scope);
        RecordAudit.of(source, scope, contents, remarks);
        UnsetStiffnesses unset = new UnsetStiffnesses();
        Nodes nodes = new Nodes(source, scope, world, unset, remarks);
        InnerReleases releases = new InnerReleases();
        Map<Entity, CurveMember> members = new CurveMemberReader(
                        source, associations, profiles, nodes, releases, unset, remarks, analysed)
                .read(scope);
        Structure.Plane plane = scope.models().isEmpty()
                ? Structure.Plane.SPACE
                : PlaneModel.of(source, scope.models().get(0), world, nodes, remarks);
        unset.say(plane, remarks);
        Surfaces surfaces =
                new Surfaces(source, scope, associations, analysed ? nodes.structure(members.values()) : null);
        surfaces.sayWalls(remarks);
        LoadGroups groups = new LoadGroups(
                source,
                scope,
                new StructuralActions(source, scope, world, nodes, members, surfaces, remarks, problems),
                problems);
        Map<String, BarForces> forces =
                new ResultGroups(source, contents, world, members, groups).read(scope, nodes.supports, problems);
        List<Load> loads = groups.loads.stream()
                .filter(load -> !(load instanceof Load.Uncarried))
                .collect(Collectors.toCollection(ArrayList::new));
        groups.loads.stream()
                .filter(Load.Uncarried.class::isInstance)
                .distinct()
                .forEach(loads::add);
        releases.apply(members, nodes, loads, remarks);
        if (analysed) {
            MissingBearings.join(members, nodes, loads, remarks);
        }
        Map<String, List<Note>> notes = remarks.on(members, nodes);
        List<Bar> bars = members.values().stream()
                .map(CurveMember::bar)
                .map(bar -> bar.withNotes(
                        Stream.of(bar.notes(), notes.getOrDefault(bar.name(), List.of()), surfaces.notesOn(bar.name()))
                                .flatMap(Collection::stream)
                                .toList()))
                .toList();
        return Model.of(
                new Structure(
                        plane,
                        nodes.places,
                        Structure.byName(bars),
                        nodes.supports,
                        groups.cases,
                        loads,
                        groups.combinations),
                forces);
    }
}
