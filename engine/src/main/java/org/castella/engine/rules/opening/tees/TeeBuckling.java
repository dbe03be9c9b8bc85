package org.castella.engine.rules.opening.tees;

import java.util.EnumMap;
import java.util.Map;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.DesignSteel;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.Side;
import org.castella.engine.rules.opening.common.StrutCurve;
import org.jspecify.annotations.Nullable;

/** Buckling of a compressed tee in the web's plane; prEN 1993-1-13, 8.3.2. */
public final class TeeBuckling {
    /** Above this share of the net section's squash load, the member is a strut too. */
    public static final double AXIAL_THRESHOLD = 0.02;

    private final Tees tees;
    private final boolean small;
    private final boolean circular;
    private final WeakAxisBending weakAxis;
    private final VierendeelBending vierendeel;
    private final Term length;
    private final Term flexibility;
    private final Map<Side, Term> resistances = new EnumMap<>(Side.class);

    public TeeBuckling(CutWeb cut, WeakAxisBending weakAxis, VierendeelBending vierendeel) {
        small = cut.small();
        this.weakAxis = weakAxis;
        this.vierendeel = vierendeel;
        circular = cut.is(OpeningShape.CIRCULAR);
        // A circle's tee is at its shallowest at one point only, and not over the length that buckles.
        tees = circular ? cut.equivalentTees() : cut.tees();
        length = cut.aEff();
        flexibility = Term.given("a_eq", cut.aEq(), Unit.MM)
                .pow(3)
                .over(tees.top()
                        .steel()
                        .modulus()
                        .times(12)
                        .times(tees.top().inertia().plus(tees.bottom().inertia())));
    }

    /** Null where no tee that could buckle is in compression. */
    @Nullable
    public Comparison check(OpeningForces forces) {
        Comparison top = check(Side.TOP, forces, forces.highest());
        Comparison bottom = check(Side.BOTTOM, forces, forces.lowest());
        return top == null ? bottom : bottom == null ? top : top.worse(bottom);
    }

    private @Nullable Comparison check(Side side, OpeningForces forces, double moment) {
        Tee tee = tees.tee(side);
        double lower = tees.bottomForce(forces.centre().n(), moment);
        if ((side == Side.TOP ? forces.centre().n() - lower : lower) >= 0 || !canBuckle(tee, forces)) {
            return null;
        }
        Term m = Term.given("M_Ed", moment, Unit.KNM, "the worst over the opening");
        Term n = weakAxis.raised(tees.force(side, forces.n(), m).abs(), forces)
                .named("N_T,Ed", Unit.KN, side == Side.TOP ? "top tee" : "bottom tee");
        boolean loaded = forces.top().points() + forces.bottom().points() > 0;
        Term v = loaded
                ? forces.v()
                : Term.given("V_Ed", Math.abs(forces.centre().vz()), Unit.KN);
        Term service = forces.serviceShear() > 0
                ? Term.given("V_ser", forces.serviceShear(), Unit.KN)
                : Term.given("V_ser", v.value(), Unit.KN, "the ULS shear, for want of one in service");
        Term sway = service.times(flexibility).named("w", Unit.MM);
        Term bending = VierendeelBending.teeShear(side, v, vierendeel.topShare(forces))
                .times(length)
                .over(2)
                .named("M_T,Ed", Unit.KNM);
        Term sum = n.over(resistances.computeIfAbsent(side, key -> resistance(tee)))
                .plus(bending.plus(n.times(sway))
                        .times(0.4)
                        .plus(vierendeel.localMoment(forces.load(side)))
                        .over(tee.resistance().moment()));
        return Comparison.interaction(sum.named("U", Unit.NONE), OpeningClauses.TEE_BUCKLING)
                .with(tee.resistance().sectionClass());
    }

    /** Always at a large opening that is not a circle; at a circle, where the tee is long or the member is a strut. */
    private boolean canBuckle(Tee tee, OpeningForces forces) {
        boolean slender = length.value()
                > 6 * tee.plates().shape().depth() * tee.steel().epsilon().value();
        double squash = tees.top().resistance().axial().value()
                + tees.bottom().resistance().axial().value();
        return slender || (!small && (!circular || -forces.centre().n() > AXIAL_THRESHOLD * squash));
    }

    private Term resistance(Tee tee) {
        DesignSteel steel = tee.steel();
        Term radius = tee.inertia().over(tee.area()).sqrt().named("i_" + tee.name(), Unit.MM);
        Term lambda = length.times(0.5).over(radius.times(steel.lambda1())).named("lambda", Unit.NONE);
        return StrutCurve.C
                .chi(lambda)
                .times(tee.resistance().area())
                .times(steel.fy())
                .over(steel.gammaM1())
                .named("N_b,Rd", Unit.KN);
    }
}
