package org.castella.mappers.ifc.analytical.loads;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.rules.combinations.AddedCombinations;
import org.castella.exchange.step.Entity;
import org.castella.exchange.step.StepException;
import org.castella.mappers.ifc.analytical.items.StructuralNote;
import org.castella.mappers.ifc.source.IfcSource;

/**
 * Reads AxisVM's combinations, which hold no cases. Each lists a factor for every case in a property set, by the case's
 * number.
 */
final class AxisVmCombinations {
    private AxisVmCombinations() {}

    /**
     * The factor on each case, by the combination's record number. A list is read only if it has one factor for each
     * case.
     *
     * @param cases in the file's order
     */
    static Map<Long, Map<Entity, Double>> factors(IfcSource source, List<Entity> cases) {
        Map<Long, Map<Entity, Double>> all = new HashMap<>();
        for (Entity link : source.file().all("IFCRELDEFINESBYPROPERTIES")) {
            try {
                link.refs(5).stream()
                        .filter(set -> set.is("IFCPROPERTYSET"))
                        .flatMap(set -> set.refs(4).stream())
                        .filter(list -> list.is("IFCCOMPLEXPROPERTY") && isOnePerCase(list.refs(3), cases.size()))
                        .forEach(list -> {
                            List<Entity> listed = list.refs(3);
                            Map<Entity, Double> factors = new LinkedHashMap<>();
                            IntStream.range(0, cases.size())
                                    .forEach(i -> factors.put(
                                            cases.get(i), listed.get(i).number(2)));
                            factors.values().removeIf(factor -> factor == 0);
                            link.ids(4).forEach(id -> all.put(id, factors));
                        });
            } catch (StepException fault) {
                // The combination then stays empty, and is reported as that.
            }
        }
        return all;
    }

    private static boolean isOnePerCase(List<Entity> properties, int cases) {
        return properties.size() == cases
                && IntStream.range(0, cases)
                        .allMatch(i -> properties.get(i).text(0).equals(String.valueOf(i + 1)));
    }

    /** Makes the combinations that AxisVM derives from its load groups, which it designs for but does not export. */
    static List<Combination> ofGroups(
            IfcSource source, List<LoadCase> cases, List<Combination> given, Problems problems) {
        List<String> left = cases.stream()
                .map(LoadCase::name)
                .filter(name -> given.stream().noneMatch(one -> one.factors().containsKey(name)))
                .toList();
        if (given.isEmpty()
                || left.isEmpty()
                || cases.stream().allMatch(one -> one.nature() == LoadCase.Nature.UNKNOWN)) {
            return List.of();
        }
        problems.add(StructuralNote.IFC_GROUPS_COMBINED
                .note(
                        "The file's combinations leave out " + Spelling.listed(left)
                                + ". So EN 1990's were made from its load groups too, with one case of each variable group at a time.")
                .at(source.name()));
        return AddedCombinations.provisional(cases, given, problems);
    }
}
