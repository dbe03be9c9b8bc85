package org.castella.engine.base.trace;

/**
 * One line of a calculation: symbol = formula = numbers = result.
 *
 * @param symbol as written in the code; see {@link Symbols}
 * @param formula in symbols; empty for an input
 * @param numbers the formula with its values put in, in N, mm and MPa; empty for an input
 * @param value in engine units
 */
public record Step(String symbol, String formula, String numbers, double value, Unit unit, String remark) {
    public boolean isInput() {
        return formula.isEmpty();
    }

    public String text() {
        String start = Symbols.display(symbol) + " = ";
        return (isInput() ? start : start + formula + " = " + numbers + " = ") + unit.text(value);
    }
}
