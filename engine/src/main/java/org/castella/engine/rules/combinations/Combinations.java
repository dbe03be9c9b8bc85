package org.castella.engine.rules.combinations;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.base.note.Note;
import org.castella.engine.base.settings.Setting;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.engine.model.structure.LoadCase.Nature;

/**
 * Load combinations to EN 1990. The variable cases of one nature are parts of one action: they lead together, and any
 * of them may be absent.
 */
public final class Combinations {
    /** The expressions of EN 1990, 6.4.3.2(3). */
    public enum Expression {
        SINGLE,
        PAIR;

        @Override
        public String toString() {
            return this == SINGLE ? "6.10" : "6.10ab";
        }
    }

    /** The combinations of EN 1990, 6.5.3. */
    public enum Service {
        CHARACTERISTIC,
        FREQUENT,
        QUASI_PERMANENT,
        ALL
    }

    public static final Setting.Choice<Expression> EXPRESSION = new Setting.Choice<>(
            "ulsCombinations",
            "Expression of EN 1990 for generated ULS combinations: 6.10, or 6.10a and 6.10b",
            Expression.SINGLE);
    public static final Setting.Choice<Service> SERVICE = new Setting.Choice<>(
            "slsCombinations", "Kind of generated SLS combinations, EN 1990, 6.5.3", Service.CHARACTERISTIC);
    public static final Setting.Quantity GAMMA_G = new Setting.Quantity(
            "gammaG",
            "Partial factor on unfavourable permanent actions in generated combinations",
            1.35,
            1,
            2,
            Unit.NONE);
    public static final Setting.Quantity GAMMA_G_INF = new Setting.Quantity(
            "gammaGInf",
            "Partial factor on favourable permanent actions in generated combinations",
            1,
            0.5,
            1,
            Unit.NONE);
    public static final Setting.Quantity GAMMA_Q = new Setting.Quantity(
            "gammaQ", "Partial factor on variable actions in generated combinations", 1.5, 1, 2, Unit.NONE);
    public static final Setting.Quantity XI =
            new Setting.Quantity("xi", "Reduction ξ of permanent actions in EN 1990, 6.10b", 0.85, 0.8, 1, Unit.NONE);
    public static final Setting.Flag HIGH_SNOW = new Setting.Flag(
            "highSnow", "Snow takes the ψ factors for Nordic sites and those above 1000 m, EN 1990, Table A1.1", false);
    public static final List<Setting> SETTINGS =
            List.of(EXPRESSION, SERVICE, GAMMA_G, GAMMA_G_INF, GAMMA_Q, XI, HIGH_SNOW, Patterning.SETTING);

    /** The most sets of cases that are combined; each gives several combinations. */
    private static final int MOST_SETS = 1024;

    /** EN 1998-1, 4.3.3.5.1(3): the share of a second direction's earthquake. */
    private static final double OTHER_DIRECTION = 0.3;

    private final Settings settings;
    private final List<LoadCase> earthquakes;
    private final Set<Map<String, Double>> uls = new LinkedHashSet<>();
    private final Set<Map<String, Double>> sls = new LinkedHashSet<>();

    private Combinations(Settings settings, List<LoadCase> earthquakes) {
        this.settings = settings;
        this.earthquakes = earthquakes;
    }

    /** Combinations, and what was assumed to get them. */
    public record Made(List<Combination> combinations, List<Note> notes) {}

    /** From the cases' natures, for a model that gives no combinations. */
    public static Made of(List<LoadCase> cases, Settings settings) {
        Combinations made = new Combinations(
                settings,
                cases.stream().filter(c -> c.nature() == Nature.SEISMIC).toList());
        Collection<List<LoadCase>> groups =
                groups(cases.stream().filter(c -> c.nature() != Nature.SEISMIC).toList());
        Optional<List<List<LoadCase>>> every = actingTogether(groups);
        for (List<LoadCase> acting : every.orElseGet(() -> someOf(groups))) {
            made.combine(cases.stream().filter(acting::contains).toList());
        }
        List<Combination> all = new ArrayList<>();
        name(made.uls, LimitState.ULS, all);
        name(made.sls, LimitState.SLS, all);
        List<Note> notes = new ArrayList<>();
        if (!all.isEmpty()) {
            notes.add(CombinationNote.COMBINATIONS_MADE.note(
                    "From the kinds of the load cases, " + made.uls.size() + " ULS ("
                            + settings.text(EXPRESSION) + ") and " + made.sls.size() + " SLS (" + settings.text(SERVICE)
                            + ") combinations were made to EN 1990, with the ψ factors of its Table A1.1."));
        }
        if (every.isEmpty()) {
            notes.add(CombinationNote.TOO_MANY_COMBINATIONS.note(
                    "The " + cases.size() + " load cases can act together in more than " + MOST_SETS
                            + " ways, so each variable case was combined only alone and with all others."));
        }
        List<String> unknown = cases.stream()
                .filter(c -> c.nature() == Nature.UNKNOWN)
                .map(LoadCase::name)
                .toList();
        if (!unknown.isEmpty()) {
            notes.add(CombinationNote.UNKNOWN_NATURE.note(
                    "Load cases of unknown nature are taken as variable, with no ψ reduction: "
                            + String.join(", ", unknown) + "."));
        }
        return new Made(List.copyOf(all), List.copyOf(notes));
    }

    /** A case with no group is one by itself, but accidents exclude each other. */
    private static Collection<List<LoadCase>> groups(List<LoadCase> cases) {
        Map<List<String>, List<LoadCase>> groups = new LinkedHashMap<>();
        for (LoadCase c : cases) {
            List<String> key = c.nature() == Nature.ACCIDENTAL && c.group().isEmpty()
                    ? List.of()
                    : List.of(c.group(), c.group().isEmpty() ? c.name() : "");
            groups.computeIfAbsent(key, k -> new ArrayList<>()).add(c);
        }
        return groups.values();
    }

    /** Every set with at most one case of each group, the fullest first; empty if too many. A permanent case is never absent. */
    private static Optional<List<List<LoadCase>>> actingTogether(Collection<List<LoadCase>> groups) {
        List<List<LoadCase>> sets = List.of(List.of());
        for (List<LoadCase> group : groups) {
            List<List<LoadCase>> longer = new ArrayList<>();
            for (List<LoadCase> set : sets) {
                group.forEach(c ->
                        longer.add(Stream.concat(set.stream(), Stream.of(c)).toList()));
                if (group.stream().anyMatch(c -> c.nature() != Nature.PERMANENT)) {
                    longer.add(set);
                }
            }
            if (longer.size() > MOST_SETS) {
                return Optional.empty();
            }
            sets = longer;
        }
        return Optional.of(sets);
    }

    /** Each case with the first of every other group, and with the permanent ones alone. */
    private static List<List<LoadCase>> someOf(Collection<List<LoadCase>> groups) {
        List<List<LoadCase>> sets = new ArrayList<>();
        for (List<LoadCase> group : groups) {
            List<LoadCase> others = groups.stream()
                    .filter(other -> !other.equals(group))
                    .map(other -> other.get(0))
                    .filter(c -> c.nature() != Nature.ACCIDENTAL)
                    .toList();
            for (LoadCase one : group) {
                sets.add(Stream.concat(Stream.of(one), others.stream()).toList());
                sets.add(Stream.concat(Stream.of(one), others.stream().filter(c -> c.nature() == Nature.PERMANENT))
                        .toList());
            }
        }
        return sets;
    }

    private void combine(List<LoadCase> acting) {
        Set<Nature> variable = EnumSet.noneOf(Nature.class);
        acting.forEach(c -> variable.add(action(c.nature())));
        variable.remove(Nature.PERMANENT);
        boolean accident = variable.remove(Nature.ACCIDENTAL);
        // EN 1991-1-1, 3.3.2(1): a roof's imposed load never acts with snow or wind.
        if (variable.contains(Nature.ROOF) && (variable.contains(Nature.SNOW) || variable.contains(Nature.WIND))) {
            return;
        }
        if (!accident) {
            seismic(acting);
        }
        for (Nature leading : variable.isEmpty() ? Set.of(Nature.PERMANENT) : variable) {
            ToDoubleFunction<Nature> characteristic = n -> action(n) == leading ? 1 : psi(n).combination();
            ToDoubleFunction<Nature> frequent = n -> action(n) == leading ? psi(n).frequent() : psi(n).quasiPermanent();
            if (accident) {
                add(uls, acting, 1, 1, frequent);
                continue;
            }
            ultimate(acting, characteristic, !variable.isEmpty());
            Service service = settings.get(SERVICE);
            if (service == Service.CHARACTERISTIC || service == Service.ALL) {
                add(sls, acting, 1, 1, characteristic);
            }
            if (service == Service.FREQUENT || service == Service.ALL) {
                add(sls, acting, 1, 1, frequent);
            }
            if (service == Service.QUASI_PERMANENT || service == Service.ALL) {
                add(sls, acting, 1, 1, n -> psi(n).quasiPermanent());
            }
        }
    }

    /** EN 1991-1-1, 3.3.1(2): the imposed loads of the floors are one action. */
    private static Nature action(Nature nature) {
        return nature == Nature.ASSEMBLY ? Nature.IMPOSED : nature;
    }

    /** EN 1990, 6.12b, with each earthquake in both senses, alone and with each of another group. */
    private void seismic(List<LoadCase> acting) {
        Map<String, Double> gravity = factors(acting, 1, 1, n -> psi(n).quasiPermanent());
        for (LoadCase main : earthquakes) {
            for (Map<String, Double> alone : bothWays(gravity, main, 1)) {
                uls.add(alone);
                earthquakes.stream()
                        .filter(other -> !other.equals(main)
                                && (other.group().isEmpty() || !other.group().equals(main.group())))
                        .forEach(other -> uls.addAll(bothWays(alone, other, OTHER_DIRECTION)));
            }
        }
    }

    private static List<Map<String, Double>> bothWays(Map<String, Double> others, LoadCase added, double factor) {
        return Stream.of(factor, -factor)
                .<Map<String, Double>>map(signed -> {
                    Map<String, Double> all = new LinkedHashMap<>(others);
                    all.put(added.name(), signed);
                    return all;
                })
                .toList();
    }

    private void ultimate(List<LoadCase> acting, ToDoubleFunction<Nature> characteristic, boolean anyVariable) {
        double gammaG = settings.get(GAMMA_G);
        double gammaQ = settings.get(GAMMA_Q);
        if (settings.get(EXPRESSION) == Expression.SINGLE) {
            add(uls, acting, gammaG, gammaQ, characteristic);
        } else {
            add(uls, acting, gammaG, gammaQ, n -> psi(n).combination());
            if (anyVariable) {
                add(uls, acting, settings.get(XI) * gammaG, gammaQ, characteristic);
            }
        }
        if (anyVariable) {
            add(uls, acting, settings.get(GAMMA_G_INF), gammaQ, characteristic);
        }
    }

    private Psi psi(Nature nature) {
        return Psi.of(nature, settings.get(HIGH_SNOW));
    }

    private static void add(
            Set<Map<String, Double>> to,
            List<LoadCase> acting,
            double permanent,
            double variable,
            ToDoubleFunction<Nature> share) {
        Map<String, Double> factors = factors(acting, permanent, variable, share);
        List<Map<String, Double>> senses = factors.isEmpty() ? List.of() : List.of(factors);
        for (LoadCase c : acting) {
            double factor = factors.getOrDefault(c.name(), 0.0);
            if (c.reversible() && factor != 0) {
                senses = senses.stream()
                        .flatMap(one -> bothWays(one, c, factor).stream())
                        .toList();
            }
        }
        to.addAll(senses);
    }

    private static Map<String, Double> factors(
            List<LoadCase> acting, double permanent, double variable, ToDoubleFunction<Nature> share) {
        Map<String, Double> factors = new LinkedHashMap<>();
        for (LoadCase c : acting) {
            double factor = c.nature() == Nature.PERMANENT ? permanent : variable * share.applyAsDouble(c.nature());
            if (factor != 0) {
                factors.put(c.name(), Math.rint(factor * 1e6) / 1e6);
            }
        }
        return factors;
    }

    private static void name(Set<Map<String, Double>> sets, LimitState limitState, List<Combination> all) {
        int number = 0;
        for (Map<String, Double> factors : sets) {
            all.add(new Combination(limitState.name() + ++number, limitState, factors, Combination.Source.GENERATED));
        }
    }
}
