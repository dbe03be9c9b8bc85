package org.castella.engine.base.trace;

import java.util.List;

/** The two other spellings of a symbol such as {@code alpha_cr,op}. */
public final class Symbols {
    private static final List<String> GREEK_NAMES = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "kappa", "lambda", "mu", "nu", "xi",
            "rho", "sigma", "tau", "phi", "chi", "psi", "omega", "Delta", "Phi");
    private static final String GREEK_LETTERS = "αβγδεζηθκλμνξρστφχψωΔΦ";

    private Symbols() {}

    /** For people: {@code α_cr,op}. */
    public static String display(String symbol) {
        int subscript = symbol.indexOf('_');
        String base = subscript < 0 ? symbol : symbol.substring(0, subscript);
        int greek = GREEK_NAMES.indexOf(base);
        return greek < 0 ? symbol : GREEK_LETTERS.charAt(greek) + symbol.substring(base.length());
    }

    /** For programs: {@code alphaCrOp}, and after a single letter {@code Mcr} or {@code VwpRd}. */
    public static String key(String symbol) {
        StringBuilder key = new StringBuilder(symbol.length());
        boolean startsPart = false;
        for (int i = 0; i < symbol.length(); i++) {
            char c = symbol.charAt(i);
            boolean parts = c == '_' || c == ',';
            if (!parts) {
                key.append(startsPart && key.length() > 1 ? Character.toUpperCase(c) : c);
            }
            startsPart = parts;
        }
        return key.toString();
    }
}
