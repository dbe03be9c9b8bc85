package org.castella.engine.base.trace;

import org.jspecify.annotations.Nullable;

/**
 * A number that remembers how it was calculated, so that the formula printed is the formula evaluated.
 *
 * <pre>{@code
 * Term fy = Term.given("f_y", 355, MPA);
 * Term resistance = area.times(fy).over(gammaM0).named("N_pl,Rd", KN);
 * }</pre>
 *
 * <p>Terms are immutable and cheap: build a resistance once and share it between combinations. Symbols are ASCII, with
 * Greek letters spelt out and subscripts after an underscore: {@code alpha_cr,op}.
 */
public sealed interface Term {
    Term SQRT3 = number(3).sqrt();
    Term PI = constant(Math.PI, "π");

    /** In N, mm, MPa and radians. */
    double value();

    /** A bare number in a formula. */
    record Constant(double value, String text) implements Term {}

    /** A quantity with a symbol: an input when it has no definition, else one line of the calculation. */
    record Named(
            double value,
            String symbol,
            Unit unit,
            @Nullable Term definition,
            String remark) implements Term {}

    /** An operator or function applied to one or two terms. */
    record Operation(
            double value,
            Operator operator,
            Term left,
            @Nullable Term right) implements Term {}

    private static Term constant(double value, String text) {
        return new Constant(value, text);
    }

    static Term number(double value) {
        return new Constant(value, "");
    }

    static Term given(String symbol, double value, Unit unit) {
        return new Named(value, symbol, unit, null, "");
    }

    /** An input with a few words on where it comes from, such as "by eigenvalue". */
    static Term given(String symbol, double value, Unit unit, String remark) {
        return new Named(value, symbol, unit, null, remark);
    }

    default Term named(String symbol, Unit unit) {
        return named(symbol, unit, "");
    }

    default Term named(String symbol, Unit unit, String remark) {
        return new Named(value(), symbol, unit, this, remark);
    }

    default Term plus(Term other) {
        return new Operation(value() + other.value(), Operator.PLUS, this, other);
    }

    default Term plus(double other) {
        return plus(number(other));
    }

    default Term minus(Term other) {
        return new Operation(value() - other.value(), Operator.MINUS, this, other);
    }

    default Term minus(double other) {
        return minus(number(other));
    }

    default Term times(Term other) {
        return new Operation(value() * other.value(), Operator.TIMES, this, other);
    }

    /** Printed with the factor first. */
    default Term times(double factor) {
        return number(factor).times(this);
    }

    default Term over(Term other) {
        return new Operation(value() / other.value(), Operator.OVER, this, other);
    }

    default Term over(double other) {
        return over(number(other));
    }

    default Term pow(Term exponent) {
        return new Operation(Math.pow(value(), exponent.value()), Operator.POWER, this, exponent);
    }

    default Term pow(double exponent) {
        return pow(number(exponent));
    }

    default Term min(Term other) {
        return new Operation(Math.min(value(), other.value()), Operator.MIN, this, other);
    }

    default Term min(double other) {
        return min(number(other));
    }

    default Term max(Term other) {
        return new Operation(Math.max(value(), other.value()), Operator.MAX, this, other);
    }

    default Term max(double other) {
        return max(number(other));
    }

    default Term squared() {
        return new Operation(value() * value(), Operator.SQUARE, this, null);
    }

    default Term sqrt() {
        return new Operation(Math.sqrt(value()), Operator.SQRT, this, null);
    }

    default Term abs() {
        return new Operation(Math.abs(value()), Operator.ABS, this, null);
    }

    default Term negated() {
        return new Operation(-value(), Operator.NEGATE, this, null);
    }

    default Term sin() {
        return new Operation(Math.sin(value()), Operator.SIN, this, null);
    }

    default Term cos() {
        return new Operation(Math.cos(value()), Operator.COS, this, null);
    }

    default Term tan() {
        return new Operation(Math.tan(value()), Operator.TAN, this, null);
    }

    default Term asin() {
        return new Operation(Math.asin(value()), Operator.ASIN, this, null);
    }

    default Term exp() {
        return new Operation(Math.exp(value()), Operator.EXP, this, null);
    }
}
