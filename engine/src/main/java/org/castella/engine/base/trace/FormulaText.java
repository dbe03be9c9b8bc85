package org.castella.engine.base.trace;

import java.util.Locale;

/** Prints a term down to its named quantities, with no more brackets than it needs. */
enum FormulaText {
    SYMBOLS,
    NUMBERS;

    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private record Text(String text, int binding) {
        String atLeast(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }
    }

    String of(Term term) {
        return print(term).text();
    }

    private Text print(Term term) {
        if (term instanceof Term.Operation operation) {
            return operation(operation);
        }
        if (term instanceof Term.Named named && this == SYMBOLS) {
            return new Text(Symbols.display(named.symbol()), ATOM);
        }
        if (term instanceof Term.Constant constant && !constant.text().isEmpty()) {
            return new Text(constant.text(), ATOM);
        }
        boolean angle = term instanceof Term.Named named && named.unit() == Unit.DEGREES;
        String number = angle ? Unit.DEGREES.text(term.value()) : Numbers.text(term.value());
        return new Text(number, number.startsWith("-") ? SUM : number.contains("×") ? PRODUCT : ATOM);
    }

    private Text operation(Term.Operation operation) {
        Text left = print(operation.left());
        Term second = operation.right();
        Text right = second == null ? left : print(second);
        return switch (operation.operator()) {
            case PLUS -> new Text(left.text() + " + " + right.atLeast(PRODUCT), SUM);
            case MINUS -> new Text(left.text() + " − " + right.atLeast(PRODUCT), SUM);
            case TIMES -> new Text(left.atLeast(PRODUCT) + " · " + right.atLeast(PRODUCT), PRODUCT);
            case OVER -> new Text(left.atLeast(PRODUCT) + " / " + right.atLeast(POWER), PRODUCT);
            case POWER -> new Text(left.atLeast(ATOM) + "^" + right.atLeast(ATOM), POWER);
            case SQUARE -> new Text(left.atLeast(ATOM) + "²", POWER);
            case NEGATE -> new Text("−" + left.atLeast(PRODUCT), SUM);
            case SQRT -> new Text("√" + left.atLeast(ATOM), POWER);
            case ABS -> new Text("|" + left.text() + "|", ATOM);
            case MIN, MAX -> new Text(name(operation) + "(" + left.text() + "; " + right.text() + ")", ATOM);
            case SIN, COS, TAN, ASIN, EXP -> new Text(name(operation) + "(" + left.text() + ")", ATOM);
        };
    }

    private static String name(Term.Operation function) {
        return function.operator().name().toLowerCase(Locale.ROOT);
    }
}
