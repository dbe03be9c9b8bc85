package org.castella.engine.rules.steel.section.shape;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;

/**
 * The class of a section or of one of its plates, EN 1993-1-1, Table 5.2.
 *
 * @param terms the ratios and limits that decide it
 */
public record Classification(int number, List<Term> terms) {
    static final Classification UNCOMPRESSED = new Classification(1, List.of());

    /** Classes a ratio against the limits of classes 1, 2 and 3, which are given as multiples of the scale. */
    private static Classification against(Term ratio, Term scale, double[] limits, String part, Term... inputs) {
        int number = 1;
        while (number <= limits.length && ratio.value() > limits[number - 1] * scale.value()) {
            number++;
        }
        List<Term> terms = new ArrayList<>(List.of(inputs));
        terms.add(ratio);
        int shown = Math.min(number, limits.length);
        terms.add(scale.times(limits[shown - 1]).named(part, Unit.NONE, LIMITS.get(shown - 1)));
        return new Classification(number, terms);
    }

    private static final List<String> LIMITS = List.of("limit of class 1", "limit of class 2", "limit of class 3");

    static Classification outstand(Term ratio, Term epsilon) {
        return against(ratio, epsilon, new double[] {9, 10, 14}, "limit_f");
    }

    /** Sheet 3 sets the limits of class 3; below them, each leg is an outstand. */
    static Classification angle(Term outstand, Term longerLeg, Term meanLeg, Term epsilon) {
        Classification whole = against(longerLeg, epsilon, new double[] {15, 15, 15}, "limit_h")
                .and(against(meanLeg, epsilon, new double[] {11.5, 11.5, 11.5}, "limit_bh"));
        return whole.number == 4 ? whole : outstand(outstand, epsilon);
    }

    static Classification tube(Term ratio, Term epsilon) {
        return against(ratio, epsilon.squared(), new double[] {50, 70, 90}, "limit");
    }

    /**
     * A plate held along both edges.
     *
     * @param alpha its compressed share when plastic
     * @param edge the elastic stress at one edge, compression positive
     */
    static Classification internal(Term ratio, Term epsilon, double alpha, double edge, double otherEdge) {
        double most = Math.max(edge, otherEdge);
        if (alpha <= 0 && most <= 0) {
            return UNCOMPRESSED;
        }
        double psi = stressRatio(most, Math.min(edge, otherEdge));
        double share = Math.max(alpha, 0.01);
        double[] limits = {
            share > 0.5 ? 396 / (13 * share - 1) : 36 / share,
            share > 0.5 ? 456 / (13 * share - 1) : 41.5 / share,
            psi > -1 + 1e-9 ? 42 / (0.67 + 0.33 * psi) : 62 * (1 - psi) * Math.sqrt(-psi)
        };
        return against(ratio, epsilon, limits, "limit_w", compressedShare(alpha), elasticRatio(psi));
    }

    /** The stem of a tee, with elastic stresses at its root and tip, compression positive. */
    static Classification stem(Term ratio, Term epsilon, double alpha, double root, double tip) {
        double most = Math.max(root, tip);
        if (alpha <= 0 && most <= 0) {
            return UNCOMPRESSED;
        }
        double psi = stressRatio(most, Math.min(root, tip));
        double share = Math.max(alpha, 0.01);
        double divisor = tip >= root ? share : share * Math.sqrt(share);
        double elastic = psi == 1 ? 14 : 21 * Math.sqrt(EffectiveWidth.outstandFactor(psi, tip >= root));
        double[] limits = {9 / divisor, 10 / divisor, elastic};
        return against(ratio, epsilon, limits, "limit_w", compressedShare(alpha), elasticRatio(psi));
    }

    /** EN 1993-1-5 tabulates ψ down to -3; stopping there is on the safe side. */
    private static double stressRatio(double most, double least) {
        return most <= 0 ? -3 : Math.max(-3, least / most);
    }

    private static Term compressedShare(double alpha) {
        return Term.given(
                "alpha_w", alpha, Unit.NONE, "compressed share when N and M rise together to the plastic limit");
    }

    private static Term elasticRatio(double psi) {
        return Term.given("psi_w", psi, Unit.NONE, "ratio of the elastic edge stresses");
    }

    /** The class of a section with both plates; the terms of the one that decides come last. */
    Classification and(Classification other) {
        boolean mine = number >= other.number;
        List<Term> both = new ArrayList<>(mine ? other.terms : terms);
        both.addAll(mine ? terms : other.terms);
        return new Classification(Math.max(number, other.number), both);
    }

    public boolean isPlastic() {
        return number <= 2;
    }

    /** What the working shows: the terms, and then the class itself. */
    public Term[] working() {
        Term[] all = terms.toArray(new Term[terms.size() + 1]);
        all[terms.size()] = Term.given("class", number, Unit.NONE, "EN 1993-1-1, Table 5.2");
        return all;
    }
}
