package org.castella.engine.vierendeel;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.forces.Piece;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/**
 * The forces at one section of a bar, in the bar's axes.
 *
 * @param s from the bar's start
 * @param lateral the moment out of the web's plane
 */
record Cut(double s, double n, double v, double m, double lateral) {
    /** Keeps the ratio finite where the lateral moment alone uses up a flange. */
    private static final double LEAST_LEFT = 1e-4;

    static Cut of(double s, InternalForces forces) {
        return new Cut(s, forces.n(), forces.vz(), forces.my(), forces.mz());
    }

    /** Both ends of every piece, and the moment's turning points. */
    static List<Cut> along(ForceDiagram diagram) {
        List<Cut> cuts = new ArrayList<>(3);
        for (Piece piece : diagram.pieces()) {
            Cut start = of(piece.from(), piece.at(piece.from()));
            Cut end = of(piece.to(), piece.at(piece.to()));
            cuts.add(start);
            // Between ends of one sign, only a shear that curves enough can pass through zero.
            if (start.v * end.v < 0
                    || Math.abs(piece.my().c3()) * piece.length() * piece.length()
                            > Math.min(Math.abs(start.v), Math.abs(end.v))) {
                for (double s : piece.my().turningPoints(piece.length())) {
                    cuts.add(of(piece.from() + s, piece.at(piece.from() + s)));
                }
            }
            cuts.add(end);
        }
        return cuts;
    }

    Cut plus(double moreN, double moreV, double moreM) {
        return new Cut(s, n + moreN, v + moreV, m + moreM, lateral);
    }

    Cut withLateral(double moment) {
        return new Cut(s, n, v, m, moment);
    }

    Cut times(double factor) {
        return new Cut(s, factor * n, factor * v, factor * m, factor * lateral);
    }

    /** Whether each force is at least as large as the other's; never with a NaN. */
    boolean covers(Cut other) {
        return Math.abs(m) >= Math.abs(other.m)
                && Math.abs(n) >= Math.abs(other.n)
                && Math.abs(v) >= Math.abs(other.v)
                && Math.abs(lateral) >= Math.abs(other.lateral);
    }

    Term axial() {
        return Term.given("N_Ed", n, Unit.KN);
    }

    Term shear() {
        return Term.given("V_Ed", v, Unit.KN);
    }

    Term moment() {
        return Term.given("M_Ed", m, Unit.KNM);
    }

    /** Over what the lateral moment leaves of a flange: √(1 − m) of a plastic one, 1 − m of an elastic one. */
    Term raised(Term effect, Term resistance, boolean plastic) {
        if (lateral == 0) {
            return effect;
        }
        Term left = Term.number(1)
                .minus(Term.given("M_z,Ed", lateral, Unit.KNM).abs().over(resistance))
                .max(LEAST_LEFT);
        return effect.over((plastic ? left.sqrt() : left).named("k_z", Unit.NONE));
    }

    /** Adds the share of the resistance that the lateral moment uses, where there is one. */
    Term plusLateral(Term sum, Term resistance) {
        return lateral == 0
                ? sum
                : sum.plus(Term.given("M_z,Ed", lateral, Unit.KNM).abs().over(resistance));
    }
}
