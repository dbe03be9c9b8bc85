package org.castella.mappers.robot;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.note.Problems;
import org.castella.engine.base.note.Spelling;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.robot.common.CaseNatures;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.Header;
import org.castella.mappers.table.Table;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.limitstates.LimitStateChooser;
import org.castella.mappers.table.limitstates.LimitStateWords;
import org.castella.mappers.words.WordList;

/** Reads Robot's tables of load cases and combinations, which say what each case of the force table is. */
final class RobotCases {
    private static final WordList WORDS = WordList.of("robot-cells");
    private static final Pattern COMBINING = WORDS.pattern("COMBINATION_ANALYSIS");
    private static final Pattern NOT_LINEAR = WORDS.pattern("NONLINEAR_ANALYSIS");
    private static final Pattern BUCKLING = WORDS.pattern("BUCKLING_ANALYSIS");

    /** A seismic analysis is made from modes too, but its forces are those of a load. */
    private static final Pattern MODAL =
            Pattern.compile("^(?!.*" + WORDS.anyOf("SEISMIC_ANALYSIS") + ").*" + WORDS.anyOf("MODAL_ANALYSIS"));

    /** One side of an envelope, such as "ULS+" or "SLS:CHR-". */
    private static final Pattern EXTREME = Pattern.compile("(?:\\d+/)?(\\p{L}{2,3}\\d?(?::\\p{L}+)?) ?([+-])");

    private record ListedCase(String title, String nature, String analysis) {}

    private record ListedCombination(String title, String type, boolean linear, Map<String, Double> factors) {}

    /**
     * What a case of the force table is.
     *
     * @param name under which its rows are gathered; the two sides of an envelope share one
     * @param side "+" or "-" for an envelope's maxima or minima, else empty
     */
    record ResultCase(
            String name,
            boolean combination,
            Optional<LimitState> stated,
            String title,
            String type,
            String side,
            boolean spectral) {
        LimitState limitState(LimitStateChooser kinds, Map<String, Map<String, Double>> definitions) {
            return kinds.of(name, stated, List.of(title, type), definitions.getOrDefault(name, Map.of()));
        }
    }

    private final Map<String, ListedCase> cases = new LinkedHashMap<>();
    private final Map<String, ListedCombination> combinations = new LinkedHashMap<>();
    private final Map<String, ResultCase> meanings = new HashMap<>();
    private final Map<String, Boolean> modal = new HashMap<>();
    private final Set<String> modalCases = new LinkedHashSet<>();

    void readCases(Table table, Problems problems) {
        Header header = table.header();
        TableColumn number = HeaderWord.CASE.of(header);
        TableColumn title = HeaderWord.CASE_NAME.of(header);
        TableColumn nature = HeaderWord.NATURE.of(header);
        TableColumn analysis = HeaderWord.ANALYSIS.of(header);
        table.forEachRow(problems, row -> {
            if (!table.isCaption(row)) {
                row.putOnce(
                        cases,
                        "Case",
                        CaseLabel.of(row.name(number)).name(),
                        new ListedCase(row.shown(title), row.shown(nature), row.shown(analysis)));
            }
        });
    }

    void readCombinations(Table table, Problems problems) {
        Header header = table.header();
        TableColumn number = HeaderWord.COMBINATION.of(header);
        TableColumn title = HeaderWord.NAME.of(header);
        TableColumn type = HeaderWord.COMBINATION_TYPE.of(header);
        TableColumn analysis = HeaderWord.ANALYSIS.of(header);
        TableColumn definition = HeaderWord.DEFINITION.of(header);
        table.forEachRow(problems, row -> {
            if (!table.isCaption(row)) {
                row.putOnce(
                        combinations,
                        "Combination",
                        CaseLabel.of(row.name(number)).name(),
                        new ListedCombination(
                                row.shown(title),
                                row.text(type),
                                !NOT_LINEAR.matcher(row.shown(analysis)).find(),
                                CombinationFormula.factors(row.shown(definition))));
            }
        });
    }

    boolean lists(String name) {
        return cases.containsKey(name) || combinations.containsKey(name);
    }

    ResultCase meaning(String text) {
        return meanings.computeIfAbsent(text, written -> meaning(CaseLabel.of(written)));
    }

    /**
     * Whether a row of forces is of a modal case, or of one mode of another case, and so no effect of a load.
     *
     * @param withModes whether the table's keys name modes
     */
    boolean leavesOut(String text, boolean withModes) {
        return modal.computeIfAbsent(withModes ? text + " " : text, unused -> {
            CaseLabel label = CaseLabel.of(text);
            ListedCase listed = cases.get(label.parent());
            String analysis = listed == null ? "" : listed.analysis();
            boolean oneMode = label.name().matches("\\d+/\\d+")
                    && (BUCKLING.matcher(analysis).find()
                            || (withModes && !meaning(text).combination()));
            boolean out = oneMode || MODAL.matcher(analysis).find();
            if (out) {
                modalCases.add(label.parent());
            }
            return out;
        });
    }

    Optional<Note> modesLeftOut() {
        return modalCases.isEmpty()
                ? Optional.empty()
                : Optional.of(RobotNote.MODES_LEFT_OUT.note(
                        "The forces of the modes of case " + Spelling.listed(modalCases) + " were left out."));
    }

    List<LoadCase> loadCases() {
        return cases.entrySet().stream()
                .filter(entry -> !meaning(entry.getKey()).combination()
                        && !MODAL.matcher(entry.getValue().analysis()).find())
                .map(entry -> LoadCase.of(
                                entry.getKey(), CaseNatures.of(entry.getValue().nature()))
                        .titled(entry.getValue().title()))
                .toList();
    }

    boolean hasHighSnow() {
        return cases.values().stream().anyMatch(listed -> CaseNatures.isHighSnow(listed.nature()));
    }

    /** Those of these simple cases that were not analysed linearly. */
    List<String> nonlinear(Collection<String> names) {
        return cases.entrySet().stream()
                .filter(listed -> names.contains(listed.getKey())
                        && !meaning(listed.getKey()).combination()
                        && NOT_LINEAR.matcher(listed.getValue().analysis()).find())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The factors on simple cases of each combination, with any combinations inside it written out. */
    Map<String, Map<String, Double>> definitions() {
        return writtenOut(false);
    }

    /** The combinations whose forces are sums of the simple cases' forces. A nonlinear combination's are not. */
    List<Combination> combinations() {
        Map<String, Map<String, Double>> definitions = definitions();
        LimitStateChooser kinds = new LimitStateChooser(definitions.values());
        return writtenOut(true).entrySet().stream()
                .map(sum -> new Combination(
                        sum.getKey(), meaning(sum.getKey()).limitState(kinds, definitions), sum.getValue()))
                .toList();
    }

    private Map<String, Map<String, Double>> writtenOut(boolean linearOnly) {
        Map<String, Map<String, Double>> plain = new LinkedHashMap<>();
        combinations.forEach((name, combined) -> {
            Map<String, Double> factors = new LinkedHashMap<>();
            combined.factors()
                    .forEach((part, factor) -> plain.getOrDefault(part, Map.of(part, 1.0))
                            .forEach((simple, inner) -> factors.merge(simple, factor * inner, Double::sum)));
            if (!factors.isEmpty()
                    && (combined.linear() || !linearOnly)
                    && factors.keySet().stream().noneMatch(combinations::containsKey)) {
                plain.put(name, factors);
            }
        });
        return plain;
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

    private ResultCase meaning(CaseLabel label) {
        ListedCase listed = cases.get(label.parent());
        ListedCombination combined = combinations.get(label.parent());
        String title = combined != null && !combined.title().isEmpty()
                ? combined.title()
                : listed != null ? listed.title() : "";
        for (String text : List.of(label.name(), title)) {
            Matcher extreme = EXTREME.matcher(text);
            if (extreme.matches() && LimitStateWords.named(text).isPresent()) {
                return new ResultCase(
                        extreme.group(1),
                        true,
                        LimitStateWords.named(text),
                        "",
                        "",
                        extreme.group(2),
                        label.spectral());
            }
        }
        Optional<LimitState> stated = LimitStateWords.named(label.name())
                .or(() -> LimitStateWords.named(combined == null ? "" : combined.type()));
        boolean combination = label.marked()
                || combined != null
                || stated.isPresent()
                || (listed != null && COMBINING.matcher(listed.analysis()).find());
        return new ResultCase(
                label.name(),
                combination,
                stated,
                title,
                combined == null ? "" : combined.type(),
                "",
                label.spectral());
    }
}
