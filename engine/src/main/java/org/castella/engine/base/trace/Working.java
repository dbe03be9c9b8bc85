package org.castella.engine.base.trace;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calculation behind some terms, written out only when someone asks. */
public record Working(List<Term> results) {
    public static final Working NONE = new Working(List.of());

    public Working {
        results = List.copyOf(results);
    }

    /** Every named quantity once, each after those that it uses. */
    public List<Step> steps() {
        return quantities().stream().map(Working::step).toList();
    }

    /** The named quantities by their key, in the units shown to users. Of two with one key the later stands. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        quantities()
                .forEach(term ->
                        values.put(Symbols.key(term.symbol()), term.unit().shown(term.value())));
        return values;
    }

    private record Quantity(String symbol, double value) {}

    private Collection<Term.Named> quantities() {
        Map<Quantity, Term.Named> found = new LinkedHashMap<>();
        results.forEach(term -> collect(term, found));
        return found.values();
    }

    private static void collect(@Nullable Term term, Map<Quantity, Term.Named> found) {
        if (term instanceof Term.Operation operation) {
            collect(operation.left(), found);
            collect(operation.right(), found);
        } else if (term instanceof Term.Named named) {
            Quantity quantity = new Quantity(named.symbol(), named.value());
            if (!found.containsKey(quantity)) {
                collect(named.definition(), found);
                found.put(quantity, named);
            }
        }
    }

    private static Step step(Term.Named term) {
        Term definition = term.definition();
        boolean input = definition == null || definition instanceof Term.Constant;
        String formula = definition == null || input ? "" : FormulaText.SYMBOLS.of(definition);
        String numbers = definition == null || input ? "" : FormulaText.NUMBERS.of(definition);
        return new Step(term.symbol(), formula, numbers, term.value(), term.unit(), term.remark());
    }
}
