package org.castella.engine.assembly.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.input.BeamLoad;
import org.castella.engine.model.input.LoadedMember;
import org.castella.engine.model.input.MemberDescription;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Combination;

/** The forces in a free-standing, simply supported beam under its own loads. */
public final class BeamForces {

    private BeamForces() {}

    /** Under each combination that holds one of the beam's cases. */
    public static LoadedMember load(Member member, List<BeamLoad> loads, List<Combination> combinations) {
        Set<String> cases = loads.stream().map(BeamLoad::loadCase).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Loading> loadings = combinations.stream()
                .filter(combination ->
                        !Collections.disjoint(combination.factors().keySet(), cases))
                .map(combination -> loading(member, loads, combination))
                .toList();
        List<Note> notes = new ArrayList<>(UncombinedOwnCases.uncombined(member, cases, combinations));
        if (!loads.isEmpty() && loads.stream().noneMatch(BeamLoad.SelfWeight.class::isInstance)) {
            notes.add(AssemblyNote.NO_SELF_WEIGHT.note("The beam's own weight is not among its loads."));
        }
        return LoadedMember.of(member.noting(notes), loadings);
    }

    /** An error for each load that is not on the beam. */
    public static List<Note> faults(MemberDescription beam) {
        List<Note> faults = new ArrayList<>();
        for (BeamLoad load : beam.loads()) {
            if (load instanceof BeamLoad.Across across) {
                double x = across.load() instanceof SpanLoad.Spread spread
                        ? (Double.isFinite(spread.to()) ? spread.to() : spread.from() + 1)
                        : ((SpanLoad.Point) across.load()).x();
                if (x > beam.span() + ForceDiagram.SAME_POINT) {
                    faults.add(AssemblyNote.OFF_THE_MEMBER
                            .note("Member " + beam.name() + ": A load of case " + load.loadCase() + " reaches "
                                    + Unit.MM.text(x) + ", beyond its span of " + Unit.MM.text(beam.span()) + ".")
                            .at(beam.place()));
                }
            }
        }
        return faults;
    }

    private static Loading loading(Member member, List<BeamLoad> loads, Combination combination) {
        double span = member.length();
        List<SpanLoad> across = new ArrayList<>();
        double axial = 0;
        double startMoment = 0;
        double endMoment = 0;
        for (BeamLoad load : loads) {
            double factor = combination.factors().getOrDefault(load.loadCase(), 0.0);
            if (factor == 0) {
                continue;
            }
            if (load instanceof BeamLoad.Across given) {
                across.add(within(given.load(), span).times(factor));
            } else if (load instanceof BeamLoad.Axial force) {
                axial += factor * force.force();
            } else if (load instanceof BeamLoad.EndMoments moments) {
                startMoment += factor * moments.start();
                endMoment += factor * moments.end();
            } else {
                double weight = factor * member.mass() * Material.GRAVITY / span;
                across.add(new SpanLoad.Spread(0, span, weight, weight, LoadLevel.CENTRE));
            }
        }
        Loading simple = SimpleBeam.loading(combination.name(), combination.limitState(), span, axial, across);
        if (startMoment == 0 && endMoment == 0) {
            return simple;
        }
        double shear = (endMoment - startMoment) / span;
        ForceDiagram ends = new ForceDiagram(List.of(Piece.between(
                0, InternalForces.inPlane(0, shear, startMoment), span, InternalForces.inPlane(0, shear, endMoment))));
        return simple.withDiagram(simple.diagram().plus(ends));
    }

    private static SpanLoad within(SpanLoad load, double span) {
        return load instanceof SpanLoad.Spread spread && spread.to() > span
                ? new SpanLoad.Spread(spread.from(), span, spread.start(), spread.end(), spread.level())
                : load;
    }
}
