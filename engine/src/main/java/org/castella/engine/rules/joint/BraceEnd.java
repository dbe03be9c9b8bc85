package org.castella.engine.rules.joint;

import org.castella.engine.base.settings.Settings;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.tube.TubeForces;
import org.jspecify.annotations.Nullable;

/** The two checks of one brace in a T, Y, K or N joint, under given forces. */
final class BraceEnd {
    private static final Clause STEEL_FACE =
            Clause.of("EN 1993-1-8", "7.4.2, Table 7.2", "Chord face of a welded tube joint", Basis.STANDARD);
    private static final Clause STEEL_PUNCHING =
            Clause.of("EN 1993-1-8", "7.4.2, Table 7.2", "Punching shear of a welded tube joint", Basis.STANDARD);
    private static final Clause ALUMINIUM_FACE = Clause.of(
            "Đuričić (2018)",
            "eqs. 5.4, 5.18 and 6.1",
            "Chord face of an aluminium joint, a research proposal",
            Basis.GUIDANCE);
    private static final Clause ALUMINIUM_PUNCHING = Clause.of(
            "EN 1993-1-8", "Table 7.2, with Đuričić's k_al", "Punching shear of an aluminium joint", Basis.OWN);

    // The thesis quotes the rules for axial force in T, Y and balanced K joints. The rest is recalled.
    private static final Clause RECALLED_FACE = Clause.indicative(
            "EN 1993-1-8",
            "7.4.2, Tables 7.2, 7.5 and 7.6",
            "Chord face of a tube joint with brace moments, or whose braces do not balance",
            Basis.OWN);
    private static final Clause RECALLED_PUNCHING = Clause.indicative(
            "EN 1993-1-8", "7.4.2, Table 7.5", "Punching shear of a tube joint with brace moments", Basis.OWN);
    private static final Clause RECALLED_ALUMINIUM_FACE = Clause.indicative(
            "EN 1993-1-8",
            "7.4.2, with Đuričić's k_al",
            "Chord face of an aluminium joint with brace moments, or whose braces do not balance",
            Basis.OWN);

    /** Braces whose forces across the chord agree within this share are a K joint, as in CIDECT's guide. */
    private static final double BALANCED = 0.2;

    private final TubeJoint joint;
    private final ChordWall wall;
    private final ChordWall.Brace own;
    private final @Nullable Pair pair;

    /** The other brace, and the gap in the formulas. */
    private record Pair(ChordWall.Brace other, Term gap) {}

    BraceEnd(TubeJoint joint, TubeArm brace, Settings settings) {
        this.joint = joint;
        wall = new ChordWall(joint, settings);
        own = ChordWall.Brace.of(joint, brace, 1);
        pair = joint.partner(brace)
                .map(other -> new Pair(
                        ChordWall.Brace.of(joint, other, 2),
                        BraceGap.of(joint, settings).inFormulas()))
                .orElse(null);
    }

    ChordWall wall() {
        return wall;
    }

    boolean isAluminium() {
        return joint.chord().member().material() instanceof Aluminium;
    }

    Comparison chordFace(JointForces forces) {
        Term kp = ChordWall.stressFactor(wall.chordStress(forces));
        return withMoments(
                forces,
                resistance(forces, kp),
                wall.faceInPlane(own, kp),
                wall.faceOutOfPlane(own, kp),
                faceClause(forces));
    }

    private Clause faceClause(JointForces forces) {
        if (isBent(forces) || (pair != null && opposed(forces, pair) < 1 - BALANCED)) {
            return isAluminium() ? RECALLED_ALUMINIUM_FACE : RECALLED_FACE;
        }
        return isAluminium() ? ALUMINIUM_FACE : STEEL_FACE;
    }

    private static boolean isBent(JointForces forces) {
        return Math.hypot(forces.inPlane(), forces.outOfPlane()) > TubeForces.LEAST_MOMENT;
    }

    @Nullable
    Comparison punching(JointForces forces) {
        return wall.canPunch(own)
                ? withMoments(
                        forces,
                        wall.punching(own),
                        wall.punchingInPlane(own),
                        wall.punchingOutOfPlane(own),
                        isAluminium() ? ALUMINIUM_PUNCHING : isBent(forces) ? RECALLED_PUNCHING : STEEL_PUNCHING)
                : null;
    }

    /**
     * N_1,Rd of the chord's face. The forces, not the shape, say how two braces work: as a K joint only so far as they
     * balance.
     */
    Term resistance(JointForces forces, Term kp) {
        if (pair == null) {
            return wall.asYJoint(own, kp).named("N_1,Rd", Unit.KN);
        }
        double opposed = opposed(forces, pair);
        if (opposed < 0) {
            Term share = Term.given(
                    "s_1", 1 / (1 - opposed), Unit.NONE, "this brace's share of both braces' force across the chord");
            // Table 7.6: together as an X joint, by the wider brace.
            Term crossed = pair.other().d().value() > own.d().value()
                    ? wall.asXJoint(pair.other(), kp).times(pair.other().sine()).over(own.sine())
                    : wall.asXJoint(own, kp);
            Term both = opposed < -BALANCED
                    ? crossed.named("N_X,Rd", Unit.KN)
                    : wall.asYJoint(own, kp).named("N_Y,Rd", Unit.KN);
            return share.times(both).named("N_1,Rd", Unit.KN, "both braces act the same way");
        }
        Term paired = wall.asKJoint(own, forces.force() <= 0 ? own : pair.other(), pair.gap(), kp);
        if (opposed >= 1 - BALANCED) {
            return paired.named("N_1,Rd", Unit.KN);
        }
        Term share = Term.given("s_K", opposed, Unit.NONE, "share of the force that the other brace balances");
        Term one = Term.number(1);
        return one.over(share.over(paired.named("N_K,Rd", Unit.KN))
                        .plus(one.minus(share).over(wall.asYJoint(own, kp).named("N_Y,Rd", Unit.KN))))
                .named("N_1,Rd", Unit.KN);
    }

    /** The utilisation as an X joint of the force that neither the other brace nor the chord's shear takes; it must pass through the chord. */
    double crossing(JointForces forces) {
        double unbalanced =
                Math.abs(forces.force()) * (pair == null ? 1 : Math.max(0, 1 - Math.max(0, opposed(forces, pair))));
        double through =
                Math.max(0, unbalanced - forces.chordShear() / own.sine().value());
        return through
                / wall.asXJoint(own, ChordWall.stressFactor(wall.chordStress(forces)))
                        .value();
    }

    /** The other brace's force across the chord over this one's: 1 where they balance, negative where they add up. */
    private double opposed(JointForces forces, Pair with) {
        return Math.abs(forces.force()) <= TubeForces.LEAST_FORCE
                ? 1
                : -forces.partner()
                        * with.other().sine().value()
                        / (forces.force() * own.sine().value());
    }

    /** Eq. 7.3, multiplied through by the axial resistance so that the check stays in kN. */
    private Comparison withMoments(JointForces forces, Term axial, Term inPlane, Term outOfPlane, Clause clause) {
        Term force = Term.given("N_1,Ed", Math.abs(forces.force()), Unit.KN);
        Term demand = force;
        if (isBent(forces)) {
            Term bending = Term.given("M_ip,Ed", forces.inPlane(), Unit.KNM)
                    .over(inPlane)
                    .squared()
                    .plus(Term.given("M_op,Ed", forces.outOfPlane(), Unit.KNM).over(outOfPlane))
                    .named("u_M", Unit.NONE);
            demand = force.plus(bending.times(axial)).named("N_eq,Ed", Unit.KN, "with the brace's moments");
        }
        Comparison comparison = Comparison.of(demand, axial, clause);
        return pair == null ? comparison : comparison.with(pair.gap());
    }
}
