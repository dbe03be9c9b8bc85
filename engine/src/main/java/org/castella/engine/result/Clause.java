package org.castella.engine.result;

/**
 * Where a rule comes from. Keep each in a static final field: the manual's coverage table is made from those.
 *
 * @param indicative the clause's number could not be confirmed from the text
 */
public record Clause(String source, String number, String title, Basis basis, boolean indicative) {
    public static Clause of(String source, String number, String title, Basis basis) {
        return new Clause(source, number, title, basis, false);
    }

    public static Clause indicative(String source, String number, String title, Basis basis) {
        return new Clause(source, number, title, basis, true);
    }

    public String text() {
        return source + (number.isEmpty() ? "" : ", " + number) + (indicative ? " (indicative)" : "");
    }
}
