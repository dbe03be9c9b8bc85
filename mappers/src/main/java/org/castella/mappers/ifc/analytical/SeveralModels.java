package org.castella.mappers.ifc.analytical;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.assembly.junctions.Junctions;
import org.castella.engine.assembly.members.ModelMerge;
import org.castella.engine.assembly.stations.ExportedForces;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Severity;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.input.PhysicalMember;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.Line;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.source.IfcSource;

/** Merges the several analysis models of one file, so that no bar of one is joined to a node of another. */
final class SeveralModels {
    /** The gap between two models that are set side by side, in mm. */
    private static final double GAP = 10_000;

    /** A bar as near as this to a physical member may be matched to it, in mm. */
    private static final double NEAR = 1000;

    private final IfcSource source;
    private final Model physical;
    private final Problems problems;

    SeveralModels(IfcSource source, Model physical, Problems problems) {
        this.source = source;
        this.physical = physical;
        this.problems = problems;
    }

    /** Merges the models, which are given by name. One that would be joined to an earlier one is moved aside. */
    Model merged(Map<String, Model> models) {
        Map<List<String>, Long> copies = models.values().stream()
                .flatMap(model -> model.structure().bars().values().stream())
                .collect(Collectors.groupingBy(Bar::ids, Collectors.counting()));
        boolean onePlane = models.values().stream()
                        .map(model -> model.structure().plane())
                        .distinct()
                        .count()
                == 1;
        StringBuilder moves = new StringBuilder();
        Model all = Model.EMPTY;
        for (Map.Entry<String, Model> entry : models.entrySet()) {
            Model model = entry.getValue();
            Structure own = model.structure();
            boolean clash = model.forces().isEmpty()
                    && parts(ModelMerge.of(all, model, new Problems())) > parts(all) + parts(model);
            double shift = clash ? GAP * Math.ceil(1 + (highest(all.structure(), 1) + highest(own, -1)) / GAP) : 0;
            if (clash) {
                moves.append(" ")
                        .append(entry.getKey())
                        .append(" is moved by ")
                        .append(Unit.MM.text(shift))
                        .append(" along X.");
            }
            List<Bar> bars = own.bars().values().stream()
                    .map(bar -> clash || copies.getOrDefault(bar.ids(), 0L) > 1 ? unmatched(own, bar) : bar)
                    .map(bar -> onePlane || own.plane() == Structure.Plane.SPACE
                            ? bar
                            : bar.noting(StructuralNote.IFC_MODEL_APPROXIMATE
                                    .note(
                                            "The file's models do not lie in one plane, so this plane frame is analysed in space.")
                                    .at(source.name())))
                    .toList();
            Map<String, Vector3> nodes = new LinkedHashMap<>(own.nodes());
            nodes.replaceAll((name, at) -> at.plus(Vector3.X.times(shift)));
            all = ModelMerge.of(
                    all,
                    model.withStructure(own.withPlane(onePlane ? own.plane() : Structure.Plane.SPACE)
                            .withNodes(nodes)
                            .withBars(bars)),
                    problems);
        }
        problems.add(StructuralNote.IFC_SEVERAL_MODELS
                .note("The analysis models " + Spelling.listed(models.keySet())
                        + " are kept apart. What they share is listed once for each." + moves)
                .at(source.name()));
        List<Combination> combinations = all.structure().combinations();
        Map<String, BarForces> forces = new LinkedHashMap<>(all.forces());
        forces.replaceAll((bar, own) -> own instanceof ExportedForces exported ? exported.among(combinations) : own);
        return all.withForces(forces);
    }

    /** Marks a bar incomplete if it lies on a cut member: the openings can be given to the bars of one model only. */
    private Bar unmatched(Structure structure, Bar bar) {
        Optional<Line> line = structure.line(bar);
        return Stream.concat(
                        physical.physicalMembers().stream(),
                        line.stream()
                                .flatMap(own ->
                                        physical
                                                .voids()
                                                .cutFrom(PhysicalMember.along(bar, own, bar.section()))
                                                .stream()))
                .filter(member -> member.isCut()
                        || member.notes().stream().anyMatch(note -> note.severity() == Severity.INCOMPLETE))
                .filter(member -> !Collections.disjoint(member.linkedIds(), bar.ids())
                        || line.filter(own -> member.axis() != null && isAlong(own, member.axis()))
                                .isPresent())
                .findFirst()
                .map(member -> bar.noting(StructuralNote.IFC_MODELS_OVERLAP
                        .note("Several analysis models overlap at " + member.name()
                                + ", whose openings or cuts cannot be given to each.")
                        .at(source.name())))
                .orElse(bar);
    }

    private static boolean isAlong(Line bar, Line axis) {
        double from = axis.along(bar.start());
        double to = axis.along(bar.end());
        return Math.max(axis.distanceTo(bar.start()), axis.distanceTo(bar.end())) < NEAR
                && Math.max(from, to) > 0
                && Math.min(from, to) < axis.length();
    }

    /** How many bars the model has once they are split at their junctions. */
    private static int parts(Model model) {
        return Junctions.joined(model, new Problems()).structure().bars().size();
    }

    private static double highest(Structure structure, double sign) {
        return structure.nodes().values().stream()
                .mapToDouble(at -> sign * at.x())
                .max()
                .orElse(0);
    }
}
