package org.castella.engine.tasks.submodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.castella.engine.model.forces.BarForces;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.Model;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Load;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.Structure;

/**
 * The loads on the user's frame, before any member is replaced. Their cases and combinations are added to the
 * sub-model.
 */
final class OriginalLoads {
    /** Exported forces are printed to a few digits, so their joints balance only to this share. */
    private static final double ROUNDING = 2e-3;

    private final Model model;
    private final Structure frame;
    private final SubmodelBuilder builder;

    OriginalLoads(Model model, SubmodelBuilder builder) {
        this.model = model;
        frame = model.structure();
        this.builder = builder;
    }

    /** The loads that the inputs state. */
    List<Load> own(Map<String, Member> memberOfBar) {
        List<Load> loads = GlobalLoads.of(frame, memberOfBar, builder.notes::add);
        builder.cases.addAll(frame.cases());
        Stream.concat(
                        frame.loads().stream().map(Load::loadCase),
                        frame.combinations().stream().flatMap(combination -> combination.factors().keySet().stream()))
                .distinct()
                .filter(name ->
                        frame.cases().stream().noneMatch(known -> known.name().equals(name)))
                .forEach(name -> builder.cases.add(LoadCase.of(name, LoadCase.Nature.UNKNOWN)));
        builder.combinations.addAll(frame.combinations());
        builder.notes.add(
                SubmodelNote.SUBMODEL_OMITS.note(
                        "The sub-model holds no imperfections. Any self-weight is written as line loads, and must not be added again."));
        return loads.stream()
                .filter(load -> !(load instanceof Load.Nodal nodal) || builder.nodes.containsKey(nodal.node()))
                .toList();
    }

    /** An export has forces but no loads: they are found from every bar's forces, combination by combination. */
    List<Load> implied(Set<String> governing) {
        Map<String, Map<String, Loading>> byCombination = new LinkedHashMap<>();
        for (Bar bar : frame.bars().values()) {
            BarForces forces = model.forces().get(bar.name());
            for (Loading loading : forces == null
                    ? List.<Loading>of()
                    : forces.along(frame.length(bar)).loadings()) {
                if (governing.contains(loading.combination())) {
                    byCombination
                            .computeIfAbsent(loading.combination(), name -> new LinkedHashMap<>())
                            .putIfAbsent(bar.name(), loading);
                }
            }
        }
        List<Load> loads = new ArrayList<>();
        byCombination.forEach((name, ofBars) -> {
            if (ofBars.size() < frame.bars().size()) {
                builder.notes.add(SubmodelNote.SUBMODEL_OMITS.note(
                        "The sub-model leaves out " + name + ", under which not every bar has forces."));
                return;
            }
            ImpliedLoads implied = new ImpliedLoads(
                    builder.factoredCase(name, ofBars.values().iterator().next().limitState()),
                    ofBars.values().stream().map(Loading::diagram).toList(),
                    ROUNDING);
            ofBars.forEach((bar, loading) -> implied.add(
                    bar,
                    frame.bar(bar).start(),
                    frame.bar(bar).end(),
                    frame.axes(frame.bar(bar)).orElseThrow(),
                    loading.diagram()));
            loads.addAll(implied.loads(frame.supports()));
        });
        if (!loads.isEmpty()) {
            builder.notes.add(
                    SubmodelNote.SUBMODEL_LOADS_IMPLIED.note(
                            "The loads were found from the exported forces, one case for each governing combination. Releases that the export does not show are not in the sub-model."));
        }
        return loads;
    }
}
