package org.castella.engine.rules.strut;

import org.castella.engine.base.trace.Term;

/** Euler's relation between the stiffness of a strut, its buckling length and its critical force. */
public final class Euler {
    private Euler() {}

    /** N_cr from EI; infinite for a length of zero. */
    public static Term force(Term stiffness, Term length) {
        return Term.PI.squared().times(stiffness).over(length.squared());
    }

    /** N_cr from E and I. */
    public static Term force(Term modulus, Term inertia, Term length) {
        return Term.PI.squared().times(modulus).times(inertia).over(length.squared());
    }

    /** L_cr of a strut with the stiffness EI that is known to buckle under this force. */
    public static Term length(Term stiffness, Term force) {
        return Term.PI.times(stiffness.over(force).sqrt());
    }

    public static double length(double stiffness, double force) {
        return length(Term.number(stiffness), Term.number(force)).value();
    }
}
