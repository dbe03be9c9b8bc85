package org.castella.engine.rules.steel.stability.compression;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.LateralBuckling;
import org.castella.engine.mechanics.buckling.SteppedStrut;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.input.FrameEffect;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.castella.engine.rules.strut.BucklingCurve;
import org.castella.engine.rules.strut.BucklingLength;
import org.castella.engine.rules.strut.Euler;

/** The elastic critical forces of a member in compression, and its buckling resistance in each mode, EN 1993-1-1, 6.3.1. */
public final class StrutBuckling {
    public static final Clause FLEXURAL =
            Clause.of("EN 1993-1-1", "6.3.1.1 to 6.3.1.3", "Flexural buckling", Basis.STANDARD);
    public static final Clause TORSIONAL =
            Clause.of("EN 1993-1-1", "6.3.1.4", "Torsional and flexural-torsional buckling", Basis.STANDARD);

    private final Subject subject;
    private final Member member;
    private final SteelSection section;
    private final Term inPlane;
    private final Term outOfPlane;
    private final Term torsional;
    private final double shortfall;
    private final BucklingLength lengthY;
    private final boolean swaysSideways;
    private final BucklingCurve curveY;
    private final BucklingCurve curveZ;
    private final Map<ModeKey, StrutMode> modes = new HashMap<>();

    private record ModeKey(String axis, double area, double critical) {}

    /**
     * All that the critical forces take from a combination. Combinations with equal conditions share one calculation.
     *
     * @param steppedForce N_cr,y of a stepped member, with its gross section; NaN if it has no steps
     * @param inFrame the force at which the frame moves its ends sideways; infinite if it does not
     */
    public record Conditions(LateralBuckling.Compression spread, double steppedForce, double inFrame) {
        public static Conditions of(Subject subject, LateralBuckling element, Loading loading, double compression) {
            boolean varies = compression > 0 && subject.member().design().bucklingLengthZ() == 0;
            return new Conditions(
                    varies ? element.compression(loading.diagram(), compression) : element.uniform(),
                    subject.loaded().steps().isEmpty()
                            ? Double.NaN
                            : SteppedStrut.criticalForce(subject.loaded(), loading.diagram(), compression),
                    subject.effect(loading.combination())
                            .filter(effect -> compression > 0)
                            .map(effect -> effect.alphaSideways() * compression)
                            .orElse(Double.POSITIVE_INFINITY));
        }
    }

    public StrutBuckling(Subject subject, SteelSection section, LateralBuckling element, Conditions conditions) {

        this.subject = subject;
        this.section = section;
        member = subject.member();
        curveY = BucklingCurve.flexural(member, true);
        curveZ = BucklingCurve.flexural(member, false);
        Term modulus = Term.given("E", section.steel().elasticModulus(), Unit.MPA);
        lengthY = lengthY(conditions.steppedForce());
        inPlane = criticalAboutY(modulus);
        double held = element.flexural(conditions.spread());
        swaysSideways = member.design().bucklingLengthZ() == 0 && conditions.inFrame() < held;
        outOfPlane = criticalAboutZ(modulus, element, held, conditions.inFrame());
        shortfall = Double.isFinite(held) ? Math.max(1, held / outOfPlane.value()) : 1;
        torsional = criticalInTwist(element, conditions.spread());
    }

    private BucklingLength lengthY(double steppedForce) {
        if (member.design().bucklingLengthY() > 0 || Double.isNaN(steppedForce)) {
            return BucklingLength.of(member, true);
        }
        double stiffness = section.steel().elasticModulus() * section.gross().iy();
        return BucklingLength.from(
                "by eigenvalue, with its changes of section", Euler.length(stiffness, steppedForce), true);
    }

    /** N_cr,y of the member by itself. */
    private Term criticalAboutY(Term modulus) {
        Term force = member.section() instanceof ISection shape && member.isPerforated()
                ? new PerforatedStrut(member, shape, section.steel()).criticalForce(modulus, lengthY.length())
                : Euler.force(modulus, Term.given("I_y", section.gross().iy(), Unit.MM4), lengthY.length());
        return force.named("N_cr,y", Unit.KN);
    }

    /** N_cr,z from the length that the engineer gave; else the lesser of the frame's and that between the restraints. */
    private Term criticalAboutZ(Term modulus, LateralBuckling element, double held, double inFrame) {
        if (member.design().bucklingLengthZ() > 0) {
            Term iz = Term.given("I_z", element.section().bending() / modulus.value(), Unit.MM4);
            return Euler.force(modulus, iz, BucklingLength.of(member, false).length())
                    .named("N_cr,z", Unit.KN);
        }
        return swaysSideways
                ? Term.given("N_cr,z", inFrame, Unit.KN, "α_cr N_Ed, from the frame")
                : Term.given("N_cr,z", held, Unit.KN, "by eigenvalue, between the restraints");
    }

    /** N_cr,T or N_cr,TF of 6.3.1.4. A tube, a flat or a rod does not buckle by twisting. */
    private Term criticalInTwist(LateralBuckling element, LateralBuckling.Compression spread) {
        boolean twists = !section.isClosed() && !section.isSolid();
        double twisting = twists ? element.torsional(spread) : Double.POSITIVE_INFINITY;
        if (member.mayBeUpsideDown()
                && !member.restraints().top().equals(member.restraints().bottom())) {
            twisting = Math.min(twisting, element.upsideDown().torsional(spread));
        }
        if (section.shape() instanceof Channel channel && Double.isFinite(twisting)) {
            return coupled(
                    Term.given("N_cr,T", twisting, Unit.KN, "by eigenvalue"),
                    Term.given("y_0", channel.shearCentreOffset(), Unit.MM, "from the centroid to the shear centre"),
                    Term.given("i_0", Math.sqrt(element.section().polarSquared()), Unit.MM));
        }
        return Term.given(element.isCoupled() ? "N_cr,TF" : "N_cr,T", twisting, Unit.KN, "by eigenvalue");
    }

    /** A channel's shear centre lies on y, so its twist goes with bending about y: EN 1993-1-3, eq. 6.35. */
    private Term coupled(Term twisting, Term offset, Term polar) {
        Term beta = Term.number(1).minus(offset.over(polar).squared()).named("beta_T", Unit.NONE);
        Term sum = inPlane.plus(twisting);
        return sum.minus(sum.squared()
                        .minus(beta.times(4).times(inPlane).times(twisting))
                        .sqrt())
                .over(beta.times(2))
                .named("N_cr,TF", Unit.KN);
    }

    /** Whether a mode of the frame gives N_cr,z. */
    public boolean swaysSideways() {
        return swaysSideways;
    }

    /** How many times N_cr,z between the restraints exceeds the one that is used, from the frame or from a given length. */
    public double shortfall() {
        return shortfall;
    }

    public BucklingCurve curve(boolean aboutY) {
        return aboutY ? curveY : curveZ;
    }

    /** The buckling length in the web's plane, unless the frame gives a longer. */
    public double lengthY() {
        return lengthY.value();
    }

    /** The force at which the frame buckles, where the forces leave out its sway and that force is the lower. */
    public OptionalDouble swayForce(Loading loading, double compression) {
        Optional<FrameEffect> effect =
                member.design().bucklingLengthY() > 0 ? Optional.empty() : subject.effect(loading.combination());
        return effect.isPresent()
                        && !effect.get().swayIncluded()
                        && effect.get().alphaCr() * compression < inPlane.value()
                ? OptionalDouble.of(effect.get().alphaCr() * compression)
                : OptionalDouble.empty();
    }

    public StrutMode aboutY(Term area, OptionalDouble swayForce) {
        return mode(
                "y",
                area,
                swayForce.isPresent()
                        ? Term.given("N_cr,y", swayForce.getAsDouble(), Unit.KN, "α_cr N_Ed, from the frame")
                        : inPlane,
                curveY);
    }

    public StrutMode aboutZ(Term area) {
        return mode("z", area, outOfPlane, curveZ);
    }

    public StrutMode twisting(Term area) {
        return mode("T", area, torsional, curveZ);
    }

    private StrutMode mode(String axis, Term area, Term whole, BucklingCurve curve) {
        return modes.computeIfAbsent(new ModeKey(axis, area.value(), whole.value()), unused -> {
            Term critical = AnglePacks.of(member)
                    .map(packs -> packs.lowered(whole, "N_cr," + axis))
                    .orElse(whole);
            Term squash = area.times(section.fy()).named("N_Rk", Unit.KN);
            Term slenderness = StrutMode.slenderness(axis, squash, critical);
            Term chi = curve.chi(slenderness, axis);
            return new StrutMode(
                    critical,
                    slenderness,
                    chi,
                    chi.times(squash).over(subject.factors().gammaM1()).named("N_b," + axis + ",Rd", Unit.KN));
        });
    }
}
