package org.castella.mappers.robot;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.table.Column;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.LimitStates;
import org.castella.mappers.table.Models;
import org.castella.mappers.table.Table;

/** The tables of load cases and combinations, which say what each case of the force table is. */
final class RobotCases {
    private static final Pattern COMBINING = Pattern.compile("(?iu)[ck]omb|сочет|комб");
    private static final Pattern NOT_LINEAR =
            Pattern.compile("(?iu)non|não|nao|no lin|nie|nicht|\\bNL\\b|p-?d|quadr|нелин");
    private static final Pattern EXTREME = Pattern.compile("(?:\\d+/)?(\\p{L}{2,3}\\d?(?::\\p{L}+)?) ?([+-])");
    private static final Map<LoadCase.Nature, Pattern> NATURES = new EnumMap<>(Map.of(
            LoadCase.Nature.PERMANENT,
                    Pattern.compile("dead|perman|structural|stal|standig|eigen|poidspropre|pesopropr?io"),
            LoadCase.Nature.IMPOSED, Pattern.compile("live|variav|variab|exploit|eksploat|nutz"),
            LoadCase.Nature.SNOW, Pattern.compile("snow|neve|neige|snieg|nieve|schnee"),
            LoadCase.Nature.WIND, Pattern.compile("wind|vent|wiatr|viento"),
            LoadCase.Nature.TEMPERATURE, Pattern.compile("temperat"),
            LoadCase.Nature.ACCIDENTAL, Pattern.compile("acc?ident|wyjatk|se?ism")));

    private record Case(String title, String nature, String analysis) {}

    private record Combined(String title, String type, Map<String, Double> factors) {}

    /**
     * What a case of the force table is.
     *
     * @param name under which its rows are gathered; the two sides of an envelope share one
     * @param side "+" or "-" for an envelope's maxima or minima, else empty
     */
    record Meaning(
            String name,
            boolean combination,
            Optional<LimitState> stated,
            Optional<LimitState> titled,
            String side,
            boolean spectral) {}

    private final Map<String, Case> cases = new LinkedHashMap<>();
    private final Map<String, Combined> combinations = new LinkedHashMap<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    void readCases(Table table, Problems problems) {
        Header header = table.header();
        Column number = Word.CASE.of(header);
        List<Column> columns = Stream.of(Word.CASE_NAME, Word.NATURE, Word.ANALYSIS)
                .map(word -> word.of(header))
                .toList();
        table.forEachRow(problems, row -> {
            if (!table.isCaption(row)) {
                Models.putOnce(
                        cases,
                        "Case",
                        CaseLabel.of(row.name(number)).name(),
                        new Case(row.shown(columns.get(0)), row.shown(columns.get(1)), row.shown(columns.get(2))),
                        row);
            }
        });
    }

    void readCombinations(Table table, Problems problems) {
        Header header = table.header();
        Column number = Word.COMBINATION.of(header);
        List<Column> columns = Stream.of(Word.NAME, Word.COMBINATION_TYPE, Word.ANALYSIS, Word.DEFINITION)
                .map(word -> word.of(header))
                .toList();
        table.forEachRow(problems, row -> {
            if (!table.isCaption(row)) {
                // The forces of a nonlinear combination are no sum of its cases'.
                Map<String, Double> factors =
                        NOT_LINEAR.matcher(row.shown(columns.get(2))).find()
                                ? Map.of()
                                : Definition.factors(row.shown(columns.get(3)));
                Models.putOnce(
                        combinations,
                        "Combination",
                        CaseLabel.of(row.name(number)).name(),
                        new Combined(row.shown(columns.get(0)), row.text(columns.get(1)), factors),
                        row);
            }
        });
    }

    boolean lists(String name) {
        return cases.containsKey(name) || combinations.containsKey(name);
    }

    Meaning meaning(String text) {
        return meanings.computeIfAbsent(text, written -> meaning(CaseLabel.of(written)));
    }

    List<LoadCase> loadCases() {
        return cases.entrySet().stream()
                .filter(entry -> !meaning(entry.getKey()).combination())
                .map(entry -> LoadCase.of(
                        entry.getKey(),
                        NATURES.entrySet().stream()
                                .filter(nature -> nature.getValue()
                                        .matcher(Column.keyOf(entry.getValue().nature()))
                                        .find())
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(LoadCase.Nature.UNKNOWN)))
                .toList();
    }

    /** Those that are sums of simple cases, with any combinations inside them written out. */
    List<Combination> combinations() {
        Map<String, Map<String, Double>> plain = new HashMap<>();
        List<Combination> all = new ArrayList<>();
        combinations.forEach((name, combined) -> {
            Map<String, Double> factors = new LinkedHashMap<>();
            combined.factors()
                    .forEach((part, factor) -> plain.getOrDefault(part, Map.of(part, 1.0))
                            .forEach((simple, inner) -> factors.merge(simple, factor * inner, Double::sum)));
            Meaning meaning = meaning(name);
            if (!factors.isEmpty() && factors.keySet().stream().noneMatch(combinations::containsKey)) {
                plain.put(name, factors);
                all.add(new Combination(
                        name, meaning.stated().or(meaning::titled).orElse(LimitState.ULS), factors));
            }
        });
        return all;
    }

    /** The ultimate combinations that the table lists but that cannot be added up. */
    List<String> ultimateWithoutFactors() {
        Set<String> summed = combinations().stream().map(Combination::name).collect(Collectors.toSet());
        return combinations.keySet().stream()
                .filter(name -> !summed.contains(name) && meaning(name).stated().equals(Optional.of(LimitState.ULS)))
                .map(name -> meaning(name).name())
                .distinct()
                .toList();
    }

    private Meaning meaning(CaseLabel label) {
        Case listed = cases.get(label.parent());
        Combined combined = combinations.get(label.parent());
        String title = combined != null && !combined.title().isEmpty()
                ? combined.title()
                : listed != null ? listed.title() : "";
        for (String text : List.of(label.name(), title)) {
            Matcher extreme = EXTREME.matcher(text);
            if (extreme.matches() && LimitStates.named(text).isPresent()) {
                return new Meaning(
                        extreme.group(1),
                        true,
                        LimitStates.named(text),
                        Optional.empty(),
                        extreme.group(2),
                        label.spectral());
            }
        }
        Optional<LimitState> stated =
                LimitStates.named(label.name()).or(() -> LimitStates.named(combined == null ? "" : combined.type()));
        boolean combination = label.marked()
                || combined != null
                || stated.isPresent()
                || (listed != null && COMBINING.matcher(listed.analysis()).find());
        return new Meaning(label.name(), combination, stated, LimitStates.named(title), "", label.spectral());
    }
}
