package org.castella.engine.rules.steel.section.shape;

import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.FlatBar;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.RoundBar;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;
import org.jspecify.annotations.Nullable;

/** A steel cross-section as EN 1993-1-1 sees it. One instance serves one member on one thread. */
public abstract sealed class SteelSection
        permits SteelI, SteelTee, SteelBox, SteelPipe, SteelSolidBar, SteelChannel, SteelAngle, SteelDoubleAngle {
    private final Section shape;
    private final SectionProperties gross;
    private final Steel steel;
    private final Term fy;
    private final Term epsilon;
    private final @Nullable Moduli[] moduli = new Moduli[6];

    /**
     * What carries shear and torsion.
     *
     * @param torsionModulus the torque over the greatest St Venant stress
     */
    public record ShearAreas(Term areaZ, Term areaY, double torsionModulus) {}

    /** The shares of the resistances that come from the walls that carry V_z; the other walls carry V_y. */
    public record WebShare(double axial, double aboutY, double aboutZ) {}

    /** The plastic moments left under an axial force, and the exponents of eq. 6.41. */
    public record ReducedMoments(Term my, Term mz, Term alpha, Term beta) {}

    SteelSection(Section shape, Steel steel, double strength) {
        this.shape = shape;
        this.steel = steel;
        gross = shape.properties();
        fy = Term.given("f_y", strength, Unit.MPA);
        epsilon = epsilonOf(fy);
    }

    /** Empty unless the member is all of steel, with a shape that these rules cover. */
    public static Optional<SteelSection> of(Member member) {
        if (!(member.material() instanceof Steel steel && member.bottomMaterial() instanceof Steel bottom)) {
            return Optional.empty();
        }
        Section section = member.section();
        if (section instanceof ISection shape) {
            return Optional.of(new SteelI(shape, steel, bottom));
        } else if (section instanceof RectangularTube shape) {
            return Optional.of(new SteelBox(shape, steel));
        } else if (section instanceof CircularTube shape) {
            return Optional.of(new SteelPipe(shape, steel));
        } else if (section instanceof TeeSection shape) {
            return Optional.of(new SteelTee(shape, steel, member.mayBeUpsideDown()));
        } else if (section instanceof FlatBar || section instanceof RoundBar) {
            return Optional.of(new SteelSolidBar(section, steel));
        } else if (section instanceof Channel shape) {
            return Optional.of(new SteelChannel(shape, steel));
        } else if (section instanceof Angle shape) {
            return Optional.of(new SteelAngle(shape, steel));
        } else if (section instanceof DoubleAngle shape) {
            return Optional.of(new SteelDoubleAngle(shape, steel));
        }
        return Optional.empty();
    }

    /** ε of Table 5.2. */
    public static Term epsilonOf(Term strength) {
        return Term.number(235).over(strength).sqrt().named("epsilon", Unit.NONE);
    }

    public Section shape() {
        return shape;
    }

    public SectionProperties gross() {
        return gross;
    }

    public Steel steel() {
        return steel;
    }

    /** For a hybrid section this is the lower strength, and its moduli allow for the other half's greater one. */
    public Term fy() {
        return fy;
    }

    public Term epsilon() {
        return epsilon;
    }

    public boolean isClosed() {
        return shape instanceof CircularTube || shape instanceof RectangularTube;
    }

    /** A flat or a rod, which neither warps nor buckles by twisting. */
    public boolean isSolid() {
        return shape instanceof FlatBar || shape instanceof RoundBar;
    }

    /** The name of the axis that a modulus is about. */
    public String axis(boolean major) {
        return major ? "y" : "z";
    }

    /** The class depends on the forces' proportions, not on their size. */
    public abstract Classification classify(InternalForces forces);

    public Moduli moduli(int sectionClass, boolean sagging) {
        int index = 2 * Math.max(0, sectionClass - 2) + (sagging ? 0 : 1);
        Moduli known = moduli[index];
        if (known == null) {
            known = calculateModuli(sectionClass, sagging);
            moduli[index] = known;
        }
        return known;
    }

    /** The moduli for the sign of this moment. With no moment, they are those of the weaker direction. */
    public Moduli moduliUnder(int sectionClass, double moment) {
        Moduli own = moduli(sectionClass, moment >= 0);
        Moduli other = moment == 0 ? moduli(sectionClass, false) : own;
        return other.wy().value() < own.wy().value() ? other : own;
    }

    /** W_pl,y with the compressed flange's effective width and the whole web, EN 1993-1-5, 7.1. */
    public double plasticWithEffectiveFlange(boolean sagging) {
        return gross.wplY();
    }

    /** M_f,Rk over f_y: what the flanges carry without the web; zero where the standard gives them nothing. */
    public double flangeCouple(boolean sagging) {
        return 0;
    }

    abstract Moduli calculateModuli(int sectionClass, boolean sagging);

    public abstract ShearAreas shear(Term eta);

    /** Unless a shape knows better, shear along z is taken to weaken the whole section. */
    public WebShare webShare(boolean plastic) {
        return new WebShare(1, 1, 1);
    }

    /**
     * The reduced moments of 6.2.9.1. Empty where the standard gives no formula, so that the linear sum is used.
     *
     * @param webLoss ρ, the part of the web's strength that shear has taken
     */
    public Optional<ReducedMoments> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        return Optional.empty();
    }

    /** The share of the area outside the flanges, at most a half, once shear has taken its part of the web. */
    Term webArea(String symbol, double flanges, double lostShare) {
        double left = gross.area() * (1 - lostShare);
        return Term.given(
                symbol,
                Math.max(0, Math.min(0.5, (left - flanges) / left)),
                Unit.NONE,
                "share of the area outside the flanges, at most 0.5");
    }

    /** Eqs. 6.36, 6.39 and 6.40. */
    static Term reducedMoment(Term plastic, Term n, Term webArea) {
        Term one = Term.number(1);
        return plastic.times(one.minus(n).over(one.minus(webArea.times(0.5))).min(1));
    }
}
