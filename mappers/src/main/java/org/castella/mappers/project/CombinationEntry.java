package org.castella.mappers.project;

import static org.castella.mappers.project.syntax.Keys.NUMBER;
import static org.castella.mappers.project.syntax.Keys.TEXT;
import static org.castella.mappers.project.syntax.Keys.key;
import static org.castella.mappers.project.syntax.Keys.words;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.structure.Combination;
import org.castella.engine.model.structure.LoadCase;
import org.castella.mappers.project.syntax.ProjectEntry;
import org.castella.mappers.project.syntax.TypedQuantity;
import org.castella.mappers.project.syntax.ValueShape;

/** Reads load cases and their combinations. */
final class CombinationEntry {
    static final ValueShape.Form CASE = ValueShape.Form.of(
            "a load case",
            key("name", TEXT, "Its name"),
            key(
                    "nature",
                    words(LoadCase.Nature.values()),
                    "Sets its factors in EN 1990's combinations; `assembly` is an imposed load of category C, D or F. An imported case keeps its own by default"),
            key("group", TEXT, "Cases of one group never act together"));

    static final ValueShape.Form COMBINATION = ValueShape.Form.of(
            "a combination",
            key("name", TEXT, "Its name"),
            key("type", words("ULS", "SLS"), "What it is checked for"),
            key("factors", new ValueShape.Named(NUMBER), "By load case"));

    /** The nature of a case that is not declared follows from its letter in EN 1990, as in G, G2, Q, S1 or W. */
    private static final Map<String, LoadCase.Nature> LETTERS = Map.ofEntries(
            Map.entry("G", LoadCase.Nature.PERMANENT),
            Map.entry("Q", LoadCase.Nature.IMPOSED),
            Map.entry("S", LoadCase.Nature.SNOW),
            Map.entry("W", LoadCase.Nature.WIND),
            Map.entry("T", LoadCase.Nature.TEMPERATURE));

    private CombinationEntry() {}

    /** Returns the declared cases, followed by those that are only named by loads. */
    static List<LoadCase> cases(ProjectEntry entry, Collection<String> undeclared, List<LoadCase> imported) {
        Map<String, LoadCase> cases = new LinkedHashMap<>();
        for (ProjectEntry item : entry.items()) {
            String name = item.as(CASE).need("name").text();
            Optional<LoadCase> exported = imported.stream()
                    .filter(one -> one.name().equals(name) && !item.has("nature"))
                    .findFirst();
            LoadCase given = exported.orElseGet(
                    () -> LoadCase.of(name, item.need("nature").choice(LoadCase.Nature.UNKNOWN)));
            if (cases.put(name, given.inGroup(item.get("group").text())) != null) {
                item.get("name").refuse("Another load case is named \"" + name + "\".");
            }
        }
        undeclared.forEach(name -> cases.putIfAbsent(
                name,
                LoadCase.of(name, LETTERS.getOrDefault(name.replaceFirst("\\d+$", ""), LoadCase.Nature.UNKNOWN))));
        return List.copyOf(cases.values());
    }

    static List<Combination> combinations(ProjectEntry entry, Set<String> cases) {
        Map<String, Combination> combinations = new LinkedHashMap<>();
        for (ProjectEntry item : entry.items()) {
            String name = item.as(COMBINATION).need("name").text();
            Map<String, Double> factors = new LinkedHashMap<>();
            ProjectEntry given = item.need("factors");
            given.byName()
                    .forEach((loadCase, factor) -> factors.put(
                            factor.known(loadCase, "load case", cases),
                            given.need(loadCase).within(TypedQuantity.NUMBER, -1000, 1000)));
            if (combinations.put(name, new Combination(name, item.need("type").choice(LimitState.ULS), factors))
                    != null) {
                item.get("name").refuse("Another combination is named \"" + name + "\".");
            }
        }
        return List.copyOf(combinations.values());
    }
}
