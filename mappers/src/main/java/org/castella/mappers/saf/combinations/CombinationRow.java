package org.castella.mappers.saf.combinations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.saf.file.SafRow;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.limitstates.LimitStateWords;

/**
 * What one row of the sheet StructuralLoadCombination says.
 *
 * @param typed whether the row gives a Type
 * @param stated the limit state that its category or its standard names
 * @param field its category, or its national standard
 * @param standard as a key; empty unless the combination is according to one
 * @param lesserSituation what it is for, if that has lighter loads than EN 1990's persistent situation; else empty
 * @param factors each load factor times its multiplier
 * @param loadFactors empty where the standard sets them
 */
record CombinationRow(
        Type type,
        boolean typed,
        Optional<LimitState> stated,
        String field,
        String standard,
        String lesserSituation,
        Map<String, Double> factors,
        Map<String, Double> loadFactors,
        String place) {
    /** How a combination's row is meant. */
    enum Type {
        LINEAR,
        ENVELOPE,
        /** With no type, and with unlike shares of cases that exclude each other, such as Ex + 0.3 Ey. */
        ENVELOPE_OR_LINEAR,
        BY_EUROCODE,
        BY_OTHER_CODE
    }

    static CombinationRow of(SafRow row, Map<String, LoadCase> cases) {
        boolean byCode = row.choice("Category").startsWith("according");
        Map<String, Double> factors = new LinkedHashMap<>();
        Map<String, Double> loadFactors = new LinkedHashMap<>();
        for (List<TableColumn> three : caseColumns(row)) {
            if (!row.row().isEmpty(three.get(2))) {
                double factor =
                        byCode ? row.row().number(three.get(0), 1) : row.row().number(three.get(0));
                loadFactors.merge(row.row().text(three.get(2)), factor, Double::sum);
                factors.merge(row.row().text(three.get(2)), factor * row.row().number(three.get(1), 1), Double::sum);
            }
        }
        boolean factored = loadFactors.values().stream().anyMatch(factor -> factor != 1);
        String standard = byCode ? row.choice("National standard") : "";
        Type type = byCode && !factored
                ? (standard.startsWith("en") ? Type.BY_EUROCODE : Type.BY_OTHER_CODE)
                : switch (row.choice("Type")) {
                    case "envelope" -> Type.ENVELOPE;
                    case "" -> untyped(factors, cases);
                    default -> Type.LINEAR;
                };
        String field = row.text(byCode ? "National standard" : "Category");
        return new CombinationRow(
                type,
                !row.choice("Type").isEmpty(),
                namesAccident(standard) ? Optional.of(LimitState.ULS) : LimitStateWords.named(field),
                field,
                standard,
                lesserSituation(row, standard),
                factors,
                byCode && !factored ? Map.of() : loadFactors,
                row.row().place());
    }

    /** Two cases of an exclusive group never act together, so a combination that lists both is not their sum. */
    private static Type untyped(Map<String, Double> factors, Map<String, LoadCase> cases) {
        List<List<Double>> rivals = cases.values().stream()
                .filter(loadCase -> !loadCase.group().isEmpty() && factors.getOrDefault(loadCase.name(), 0.0) != 0)
                .collect(Collectors.groupingBy(
                        LoadCase::group,
                        Collectors.mapping(
                                loadCase -> factors.getOrDefault(loadCase.name(), 0.0), Collectors.toList())))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
        if (rivals.isEmpty()) {
            return Type.LINEAR;
        }
        return rivals.stream().allMatch(group -> Set.copyOf(group).size() == 1)
                ? Type.ENVELOPE
                : Type.ENVELOPE_OR_LINEAR;
    }

    private static String lesserSituation(SafRow row, String standard) {
        if (namesAccident(standard) || row.choice("Category").startsWith("als")) {
            return "an accident or an earthquake";
        }
        return standard.endsWith("setc") ? "the ground (Set C)" : "";
    }

    /**
     * The columns of factor, multiplier and name for each case. RFEM heads the first three without a number, and lets
     * the rest follow whatever their headers are.
     */
    private static List<List<TableColumn>> caseColumns(SafRow row) {
        Header header = row.header();
        if (header.has("loadfactor")) {
            int first = header.find("loadfactor").index();
            return IntStream.range(0, (row.row().sheet().width(row.row().index()) - first) / 3)
                    .mapToObj(i -> IntStream.range(0, 3)
                            .mapToObj(k -> new TableColumn(
                                    first + 3 * i + k,
                                    List.of("Load factor", "Multiplier", "Load case name")
                                            .get(k),
                                    "",
                                    ""))
                            .toList())
                    .toList();
        }
        return header.columns().stream()
                .filter(column -> column.key().matches("loadcasename\\d+"))
                .map(column -> {
                    String n = column.key().substring("loadcasename".length());
                    return List.of(
                            header.find("loadfactor" + n), header.find("multiplier" + n, "loadmultiplier" + n), column);
                })
                .toList();
    }

    boolean isAccidental() {
        return namesAccident(standard);
    }

    private static boolean namesAccident(String standard) {
        return standard.matches(".*(accidental|seismic).*");
    }
}
