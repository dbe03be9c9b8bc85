package org.castella.mappers.saf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.rules.combinations.Combinations;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.CombinationKinds;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.LimitStates;
import org.castella.mappers.table.Models;

/** The load groups, cases and combinations. */
final class SafCases {
    private static final int MOST_IN_ENVELOPE = 512;

    private record Group(String relation, String kind) {}

    /** How a combination's row is meant. */
    private enum Kind {
        LINEAR,
        ENVELOPE,
        BY_EUROCODE,
        BY_OTHER_CODE
    }

    private record Listed(Kind kind, Optional<LimitState> limitState, Map<String, Double> factors, String place) {}

    private final Map<String, LoadCase> cases = new LinkedHashMap<>();
    private final Map<String, String> togetherWith = new HashMap<>();
    private final List<String> selfWeights = new ArrayList<>();
    private final Map<String, Listed> listed = new LinkedHashMap<>();

    SafCases(SafFile file) {
        Map<String, Group> groups = new HashMap<>();
        file.each(
                "StructuralLoadGroup",
                row -> groups.put(
                        row.name(),
                        new Group(
                                row.choice("Relation"),
                                row.choice("Load group type") + " " + row.choice("Load type"))));
        file.each("StructuralLoadCase", row -> {
            Group group = groups.getOrDefault(row.text("Load group"), new Group("", ""));
            Models.putOnce(
                    cases,
                    "Load case",
                    row.name(),
                    new LoadCase(
                            row.name(),
                            nature(row, group),
                            group.relation().equals("exclusive") ? row.text("Load group") : ""),
                    row.row());
            if (group.relation().equals("together")) {
                togetherWith.put(row.name(), row.text("Load group"));
            }
            if (row.choice("Load type").equals("selfweight") && !selfWeights.contains(row.name())) {
                selfWeights.add(row.name());
            }
        });
        file.each("StructuralLoadCombination", row -> listed.put(row.name(), listed(row)));
    }

    Map<String, LoadCase> cases() {
        return cases;
    }

    List<String> selfWeights() {
        return selfWeights;
    }

    Optional<LimitState> limitState(String combination) {
        return Optional.ofNullable(listed.get(combination)).flatMap(Listed::limitState);
    }

    /** The linear combinations, and those that the others stand for unless their results are in the file. */
    List<Combination> combinations(Set<String> withResults, boolean anyResults, Problems problems) {
        boolean leftToTheAnalysis = !anyResults
                && listed.values().stream()
                        .allMatch(one -> one.kind() == Kind.BY_EUROCODE
                                && one.factors().keySet().equals(cases.keySet())
                                && one.factors().values().stream().allMatch(multiplier -> multiplier == 1));
        List<Combination> all = new ArrayList<>();
        listed.forEach((name, one) -> {
            CombinationKinds kinds = new CombinationKinds();
            LimitState limitState = kinds.of(name, one.limitState(), LimitStates.named(name));
            if (!anyResults) {
                problems.addAll(kinds.notes());
            }
            if (one.kind() == Kind.LINEAR) {
                all.add(new Combination(name, limitState, one.factors()));
            } else if (!withResults.contains(name) && !leftToTheAnalysis) {
                List<Map<String, Double>> members = one.kind() == Kind.ENVELOPE
                        ? enveloped(one)
                        : one.kind() == Kind.BY_EUROCODE ? byEurocode(one, limitState, problems) : List.of();
                if (members.isEmpty()) {
                    problems.add(SafNote.SAF_COMBINATION
                            .note("Combination " + name + " cannot be written out, and was not checked.")
                            .at(one.place()));
                }
                Combination.Source source =
                        one.kind() == Kind.BY_EUROCODE ? Combination.Source.GENERATED : Combination.Source.GIVEN;
                IntStream.range(0, members.size())
                        .forEach(i ->
                                all.add(new Combination(name + "/" + (i + 1), limitState, members.get(i), source)));
            }
        });
        return all;
    }

    private List<Map<String, Double>> byEurocode(Listed one, LimitState limitState, Problems problems) {
        Combinations.Made made = Combinations.of(
                cases.values().stream()
                        .filter(loadCase -> one.factors().containsKey(loadCase.name()))
                        .toList(),
                Settings.USUAL);
        problems.addAll(made.notes());
        return made.combinations().stream()
                .filter(combination -> combination.limitState() == limitState)
                .map(combination -> {
                    Map<String, Double> factors = new LinkedHashMap<>(combination.factors());
                    factors.replaceAll((name, factor) -> factor * one.factors().getOrDefault(name, 1.0));
                    return factors;
                })
                .toList();
    }

    /** Permanent cases always act; of an exclusive group one or none; every other case or group that acts together, or not. */
    private List<Map<String, Double>> enveloped(Listed one) {
        Map<String, Double> permanent = new LinkedHashMap<>();
        Map<String, List<Map<String, Double>>> choices = new LinkedHashMap<>();
        one.factors().forEach((name, factor) -> {
            LoadCase loadCase = cases.getOrDefault(name, LoadCase.of(name, LoadCase.Nature.UNKNOWN));
            if (loadCase.nature() == LoadCase.Nature.PERMANENT
                    && loadCase.group().isEmpty()) {
                permanent.put(name, factor);
                return;
            }
            String group = togetherWith.getOrDefault(name, loadCase.group());
            List<Map<String, Double>> options = choices.computeIfAbsent(
                    group.isEmpty() ? "case " + name : "group " + group, unused -> new ArrayList<>());
            if (options.isEmpty() || !togetherWith.containsKey(name)) {
                options.add(new LinkedHashMap<>());
            }
            options.get(options.size() - 1).put(name, factor);
        });
        List<Map<String, Double>> members = new ArrayList<>(List.of(permanent));
        for (List<Map<String, Double>> options : choices.values()) {
            if ((long) members.size() * (options.size() + 1) > MOST_IN_ENVELOPE) {
                return List.of();
            }
            for (Map<String, Double> without : List.copyOf(members)) {
                for (Map<String, Double> option : options) {
                    Map<String, Double> with = new LinkedHashMap<>(without);
                    with.putAll(option);
                    members.add(with);
                }
            }
        }
        return members.stream().filter(factors -> !factors.isEmpty()).toList();
    }

    private static Listed listed(SafRow row) {
        Map<String, Double> factors = new LinkedHashMap<>();
        boolean factored = false;
        for (List<Column> three : caseColumns(row)) {
            if (!row.row().isEmpty(three.get(2))) {
                double factor = row.row().number(three.get(0), 1);
                factored |= factor != 1;
                factors.merge(row.row().text(three.get(2)), factor * row.row().number(three.get(1), 1), Double::sum);
            }
        }
        String standard = row.choice("National standard");
        boolean byCode = row.choice("Category").startsWith("according");
        Kind kind = byCode && !factored
                ? (standard.matches("en(uls.*setb|sls.*)") ? Kind.BY_EUROCODE : Kind.BY_OTHER_CODE)
                : row.choice("Type").equals("envelope") ? Kind.ENVELOPE : Kind.LINEAR;
        Optional<LimitState> limitState = byCode && standard.matches(".*(accidental|seismic).*")
                ? Optional.of(LimitState.ULS)
                : LimitStates.named(row.text(byCode ? "National standard" : "Category"));
        return new Listed(kind, limitState, factors, row.row().place());
    }

    /** Factor, multiplier and case. RFEM heads the first three without a number, and lets the rest follow whatever their headers. */
    private static List<List<Column>> caseColumns(SafRow row) {
        Header header = row.header();
        if (header.has("loadfactor")) {
            int first = header.find("loadfactor").index();
            return IntStream.range(0, (row.row().sheet().width(row.row().index()) - first) / 3)
                    .mapToObj(i -> IntStream.range(0, 3)
                            .mapToObj(k -> new Column(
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

    private static LoadCase.Nature nature(SafRow row, Group group) {
        String said = row.choice("Action type") + " " + row.choice("Load type") + " " + group.kind();
        if (row.choice("Action type").equals("permanent")) {
            return LoadCase.Nature.PERMANENT;
        }
        return Stream.of(
                        Map.entry("accidental|seismic|fire", LoadCase.Nature.ACCIDENTAL),
                        Map.entry("wind", LoadCase.Nature.WIND),
                        Map.entry("snow", LoadCase.Nature.SNOW),
                        Map.entry("temperature", LoadCase.Nature.TEMPERATURE),
                        Map.entry("storage", LoadCase.Nature.STORAGE),
                        Map.entry("roof", LoadCase.Nature.ROOF),
                        Map.entry("domestic|office|congregation|shopping|vehicle", LoadCase.Nature.IMPOSED))
                .filter(words -> said.matches(".*(" + words.getKey() + ").*"))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(LoadCase.Nature.UNKNOWN);
    }
}
