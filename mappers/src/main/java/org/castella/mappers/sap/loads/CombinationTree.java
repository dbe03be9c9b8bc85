package org.castella.mappers.sap.loads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;

/** Writes nested combinations out as sums of load cases. */
public final class CombinationTree {
    /** More sums than this in one combination are left to the program. */
    private static final int MOST_SUMS = 256;

    private static final int DEEPEST = 50;

    private final CsiExport export;
    private final CsiCases cases;
    private final Map<String, List<String>> steps;
    private final Map<String, List<Map<String, Double>>> known = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    /** The steps are the names of the results of each case that has several. */
    public CombinationTree(CsiExport export, CsiCases cases, Map<String, List<String>> steps) {
        this.export = export;
        this.cases = cases;
        this.steps = steps;
    }

    Facts facts(String name) {
        return export.about(name, TableKind.COMBINATIONS).ofOneTable();
    }

    boolean isEnvelope(String name) {
        return TableColumn.keyOf(facts(name).firstText("combotype", "type")).equals("envelope");
    }

    /** The sums that a combination is, or is the envelope of. Empty for one that adds sizes or squares. */
    List<Map<String, Double>> sums(String name) {
        if (cases.type(name) != CsiCases.Type.COMBINATION) {
            return steps.getOrDefault(name, List.of(name)).stream()
                    .map(step -> Map.of(step, 1.0))
                    .toList();
        }
        if (cases.isLinearSum(name)) {
            return List.of(cases.asSum(name));
        }
        List<Map<String, Double>> sums = known.get(name);
        if (sums == null) {
            if (open.size() == DEEPEST || !open.add(name)) {
                throw facts(name).error("Combination " + name + " contains itself, or is nested too deeply.");
            }
            try {
                sums = written(name);
            } finally {
                open.remove(name);
            }
            known.put(name, sums);
        }
        return sums;
    }

    /** The load cases that it holds at any depth and in any way; for a case, itself. */
    Set<String> leaves(String name) {
        return reached(name, part -> true).stream()
                .filter(part -> facts(part).isEmpty())
                .collect(Collectors.toSet());
    }

    /** Itself, and what it is the envelope of at any depth. */
    Set<String> enveloped(String name) {
        return reached(name, this::isEnvelope);
    }

    private Set<String> reached(String name, Predicate<String> opened) {
        Set<String> reached = new HashSet<>(Set.of(name));
        Deque<String> next = new ArrayDeque<>(reached);
        while (!next.isEmpty()) {
            String whole = next.pop();
            for (Facts.Line term : opened.test(whole) ? facts(whole).lines() : List.<Facts.Line>of()) {
                String part = term.row().shown(term.column("casename", "loadname", "loadcasecombo"));
                if (!part.isEmpty()
                        && !term.row().shown(term.column("scalefactor", "sf")).matches("0([.,]0*)?")
                        && reached.add(part)) {
                    next.add(part);
                }
            }
        }
        return reached;
    }

    private List<Map<String, Double>> written(String name) {
        boolean envelope = isEnvelope(name);
        if (!envelope
                && !TableColumn.keyOf(facts(name).firstText("combotype", "type"))
                        .matches("|linearadd|add")) {
            return List.of();
        }
        List<Map<String, Double>> sums = envelope ? List.of() : List.of(Map.of());
        for (Facts term : facts(name).each()) {
            String part = term.text("casename", "loadname", "loadcasecombo");
            if (part.isEmpty()) {
                continue;
            }
            double factor = term.find(FieldQuantity.NUMBER, "scalefactor", "sf")
                    .orElseThrow(() -> term.error("Combination " + name + " gives no factor for " + part + "."));
            if (factor == 0) {
                continue;
            }
            List<Map<String, Double>> options = sums(part);
            List<Map<String, Double>> next = new ArrayList<>(envelope ? sums : List.of());
            for (Map<String, Double> before : envelope ? List.of(Map.<String, Double>of()) : sums) {
                options.forEach(option -> next.add(plus(before, option, factor)));
            }
            if (options.isEmpty() || next.size() > MOST_SUMS) {
                return List.of();
            }
            sums = next;
        }
        return sums.stream().distinct().toList();
    }

    private static Map<String, Double> plus(Map<String, Double> sum, Map<String, Double> term, double factor) {
        Map<String, Double> all = new LinkedHashMap<>(sum);
        term.forEach((name, own) -> all.merge(name, Math.rint(1e9 * factor * own) / 1e9, Double::sum));
        return all;
    }
}
