package org.castella.mappers.robot;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A combination's definition, such as {@code 1*1.35+(2+3)*1.50}: cases times factors, in sums and brackets. */
final class CombinationFormula {
    private static final Pattern CASE = Pattern.compile("\\d{1,9}");
    private static final Pattern FACTOR =
            Pattern.compile("\\*(?:\\((-?\\d{1,9}(?:[.,]\\d+)?)\\)|(-?\\d{1,9}(?:[.,]\\d+)?))");
    private static final int DEEPEST = 20;
    private final String text;
    private int at;
    private boolean wrong;

    private CombinationFormula(String text) {
        this.text = text.replaceAll("\\s", "").replace('\u2212', '-');
    }

    /** The factors by case; none if the text is no such sum. */
    static Map<String, Double> factors(String text) {
        CombinationFormula definition = new CombinationFormula(text);
        Map<String, Double> factors = definition.sum(0);
        return definition.wrong || definition.at < definition.text.length() ? Map.of() : factors;
    }

    private Map<String, Double> sum(int depth) {
        Map<String, Double> sum = new LinkedHashMap<>();
        do {
            double sign = take('-') ? -1 : 1;
            Map<String, Double> term = term(depth);

            double multiple = sign * factor();
            term.forEach((name, value) -> sum.merge(name, value * multiple, Double::sum));
        } while (!wrong && (take('+') || text.startsWith("-", at)));
        return sum;
    }

    private Map<String, Double> term(int depth) {
        if (depth < DEEPEST && take('(')) {
            Map<String, Double> inner = sum(depth + 1);
            wrong |= !take(')');
            return inner;
        }
        Matcher number = CASE.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            wrong = true;
            return Map.of();
        }
        at = number.end();
        return Map.of(number.group(), 1.0);
    }

    /** 1 if no factor follows. */
    private double factor() {
        Matcher factor = FACTOR.matcher(text).region(at, text.length());
        if (!factor.lookingAt()) {
            return 1;
        }
        at = factor.end();
        return Double.parseDouble(
                Objects.requireNonNullElse(factor.group(1), factor.group(2)).replace(',', '.'));
    }

    private boolean take(char c) {
        boolean found = at < text.length() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }
}
