package org.castella.mappers.sap.loads;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;
import org.castella.mappers.sap.export.CsiExport;
import org.castella.mappers.sap.export.Facts;
import org.castella.mappers.sap.export.FieldQuantity;
import org.castella.mappers.sap.export.SapNote;
import org.castella.mappers.sap.export.TableKind;
import org.castella.mappers.table.TableColumn;
import org.castella.mappers.table.limitstates.LimitStateWords;
import org.castella.mappers.words.WordList;

/** The load patterns and load cases: what kind of result each case has, and what kind of action it is. */
public final class CsiCases {
    /** What the results under a name are. */
    public enum Type {
        LINEAR,
        /** Sizes without signs, which do not act together. */
        SPECTRUM,
        /** It holds factored loads, since its results cannot be combined. */
        NONLINEAR,
        /** Shapes of vibration or buckling, which are no loads. */
        MODES,
        COMBINATION,
        UNKNOWN;

        /** From either program's word for it. */
        public static Type of(String word) {
            String key = TableColumn.keyOf(word);
            if (key.isEmpty()) {
                return UNKNOWN;
            }
            if (key.matches("(lin)?(modal|mod(eigen|ritz)|eigen|ritz|buckling)(eigen|ritz)?")) {
                return MODES;
            }
            if (key.matches("(lin)?resp(onse)?spec(trum)?")) {
                return SPECTRUM;
            }
            return key.startsWith("comb") ? COMBINATION : key.matches("non(linear)?static") ? NONLINEAR : LINEAR;
        }
    }

    /** A permanent pattern with this factor or more is factored. A smaller one may be an allowance for connections. */
    private static final double LEAST_LOAD_FACTOR = 1.2;

    private static final Map<String, Nature> NATURES = listedNatures();

    private final CsiExport export;

    /** The names that combinations hold. */
    private final Set<String> named = new HashSet<>();

    private final Map<String, Boolean> sums = new HashMap<>();

    public CsiCases(CsiExport export) {
        this.export = export;
        export.names(TableKind.COMBINATIONS).stream()
                .flatMap(name -> export.about(name, TableKind.COMBINATIONS).lines().stream())
                .forEach(line -> named.add(line.row().shown(line.column("casename", "loadname", "loadcasecombo"))));
    }

    /** Whether a combination holds it. */
    boolean isPart(String name) {
        return named.contains(name);
    }

    /** The type by the definitions. Each pattern has a linear case of its own name, unless they say otherwise. */
    public Type type(String name) {
        return isLinearSum(name) ? Type.COMBINATION : stated(name);
    }

    /** Whether a linear case is a combination in all but name, and no part of one. */
    public boolean isLinearSum(String name) {
        return sums.computeIfAbsent(
                name, unused -> stated(name) == Type.LINEAR && !isPart(name) && addsUpActions(name));
    }

    private boolean addsUpActions(String name) {
        Map<String, Double> loads = loads(name);
        Set<Nature> natures = loads.keySet().stream().map(this::ofPattern).collect(Collectors.toSet());
        boolean scaled = loads.values().stream().anyMatch(factor -> Math.abs(factor) != 1);
        boolean permanent = natures.contains(Nature.PERMANENT);
        if (loads.size() < 2) {
            return scaled
                    && permanent
                    && (LimitStateWords.named(name).isPresent()
                            || loads.entrySet().stream()
                                    .allMatch(load -> load.getValue() >= LEAST_LOAD_FACTOR
                                            && !load.getKey().equals(name)));
        }
        // Such as an earthquake with 30 % of the other direction.
        boolean oneAction = natures.size() == 1 && !permanent && !natures.contains(Nature.UNKNOWN);
        return scaled ? !oneAction : permanent && natures.size() > 1 && !natures.contains(Nature.UNKNOWN);
    }

    private Type stated(String name) {
        if (!export.about(name, TableKind.COMBINATIONS).isEmpty()) {
            return Type.COMBINATION;
        }
        Type stated = Type.of(export.about(name, TableKind.CASES).firstText("type", "loadcasetype"));
        if (stated != Type.UNKNOWN) {
            return stated;
        }
        Facts loads = export.about(name, TableKind.CASE_LOADS);
        if (loads.lines().stream()
                .anyMatch(line -> TableColumn.keyOf(line.table().title()).contains("nonlinear"))) {
            return Type.NONLINEAR;
        }
        return loads.and(export.about(name, TableKind.PATTERNS)).isEmpty() ? Type.UNKNOWN : Type.LINEAR;
    }

    /** The factor of each pattern in a static case. An acceleration is under its direction, and has no nature. */
    Map<String, Double> loads(String name) {
        Map<String, Double> loads = new LinkedHashMap<>();
        for (Facts load : export.about(name, TableKind.CASE_LOADS).ofOneTable().each()) {
            String pattern = load.text("loadname");
            if (!pattern.isEmpty()) {
                loads.merge(
                        pattern,
                        load.find(FieldQuantity.NUMBER, "loadsf", "scalefactor").orElse(1),
                        Double::sum);
            }
        }
        return loads;
    }

    /**
     * The factor of each pattern in a case, and in the nonlinear cases from whose end it goes on. A case that is not
     * defined holds the pattern of its own name.
     */
    Map<String, Double> patterns(String name) {
        Map<String, Double> all = loads(name);
        if (all.isEmpty()) {
            return export.about(name, TableKind.PATTERNS).isEmpty() ? Map.of() : Map.of(name, 1.0);
        }
        Set<String> seen = new HashSet<>(Set.of(name));
        for (String step = before(name); stated(name) == Type.NONLINEAR && seen.add(step); step = before(step)) {
            loads(step).forEach((pattern, factor) -> all.merge(pattern, factor, Double::sum));
        }
        return all;
    }

    private String before(String name) {
        return export.about(name, TableKind.CASES, TableKind.CASE_LOADS)
                .firstText("initialcond", "nonlinearcase", "initialcondition");
    }

    /** A case's patterns, each under the name of the linear case that holds it alone. */
    Map<String, Double> asSum(String name) {
        Map<String, Double> sum = new LinkedHashMap<>();
        if (!loads(name).isEmpty()) {
            patterns(name).forEach((pattern, factor) -> sum.put(caseOf(pattern), factor));
        }
        return sum;
    }

    private String caseOf(String pattern) {
        return Stream.concat(Stream.of(pattern), export.names(TableKind.CASE_LOADS).stream())
                .filter(name -> stated(name) == Type.LINEAR && patterns(name).equals(Map.of(pattern, 1.0)))
                .findFirst()
                .orElse("pattern " + pattern);
    }

    /** Whether it holds an earthquake, alone or not. */
    boolean isSeismic(String name) {
        return nature(name) == Nature.SEISMIC
                || natureOf(export.about(name, TableKind.CASES).firstText("designtype")) == Nature.SEISMIC
                || patterns(name).keySet().stream().anyMatch(pattern -> ofPattern(pattern) == Nature.SEISMIC);
    }

    Nature ofPattern(String pattern) {
        return natureOf(export.about(pattern, TableKind.PATTERNS).firstText("designtype", "type"));
    }

    /** Known only for a case that holds whole patterns of one nature. An earthquake may be scaled, since it takes no factor. */
    Nature nature(String name) {
        Type type = type(name);
        if (type != Type.LINEAR) {
            return type == Type.SPECTRUM ? Nature.SEISMIC : Nature.UNKNOWN;
        }
        Map<String, Double> loads = loads(name);
        Set<Nature> natures = (loads.isEmpty() ? Set.of(name) : loads.keySet())
                .stream().map(this::ofPattern).collect(Collectors.toSet());
        Nature nature = natures.size() == 1 ? natures.iterator().next() : Nature.UNKNOWN;
        if (nature != Nature.SEISMIC && loads.values().stream().anyMatch(factor -> Math.abs(factor) != 1)) {
            return Nature.UNKNOWN;
        }
        return nature == Nature.UNKNOWN && export.names(TableKind.PATTERNS).isEmpty()
                ? natureOf(export.about(name, TableKind.CASES).firstText("designtype"))
                : nature;
    }

    /** The steps of one case exclude one another. */
    public LoadCase loadCase(String name, String parent) {
        return new LoadCase(name, nature(parent), name.equals(parent) ? "" : parent);
    }

    /** The cases that are actions of a known nature. */
    List<String> actions() {
        Set<String> defined = export.names(TableKind.CASES, TableKind.CASE_LOADS);
        return (defined.isEmpty() ? export.names(TableKind.PATTERNS) : defined)
                .stream().filter(name -> nature(name) != Nature.UNKNOWN).toList();
    }

    /** A pattern's multiplier on the structure's own weight. */
    OptionalDouble selfWeight(String pattern) {
        return export.about(pattern, TableKind.PATTERNS)
                .find(FieldQuantity.NUMBER, "selfwtmult", "selfweightmultiplier", "selfweight");
    }

    public Optional<Note> weightless() {
        Set<String> patterns = export.names(TableKind.PATTERNS);
        return patterns.stream()
                .findFirst()
                .filter(first ->
                        patterns.stream().allMatch(name -> selfWeight(name).orElse(1) == 0))
                .map(first -> SapNote.SAP_NO_SELF_WEIGHT
                        .note("No load pattern holds the structure's own weight.")
                        .at(export.about(first, TableKind.PATTERNS).place()));
    }

    private static Nature natureOf(String designType) {
        return NATURES.getOrDefault(TableColumn.keyOf(designType), Nature.UNKNOWN);
    }

    private static Map<String, Nature> listedNatures() {
        WordList list = WordList.of("sap-natures");
        Map<String, Nature> natures = new HashMap<>();
        for (String nature : list.meanings()) {
            list.words(nature).forEach(type -> natures.put(TableColumn.keyOf(type), Nature.valueOf(nature)));
        }
        return natures;
    }
}
