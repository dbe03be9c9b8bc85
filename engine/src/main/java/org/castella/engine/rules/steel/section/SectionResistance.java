package org.castella.engine.rules.steel.section;

import java.util.IdentityHashMap;
import java.util.Optional;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.result.Basis;
import org.castella.engine.result.Clause;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.steel.section.shape.Classification;
import org.castella.engine.rules.steel.section.shape.Moduli;
import org.castella.engine.rules.steel.section.shape.SteelSection;
import org.jspecify.annotations.Nullable;

/** Axial force and bending, alone and together with shear, EN 1993-1-1, 6.2. */
final class SectionResistance {
    private static final String CODE = "EN 1993-1-1";
    private static final Clause TENSION = Clause.of(CODE, "6.2.3", "Tension, without bolt holes", Basis.STANDARD);
    private static final Clause COMPRESSION = Clause.of(CODE, "6.2.4", "Compression", Basis.STANDARD);
    private static final Clause BENDING = Clause.of(CODE, "6.2.5", "Bending", Basis.STANDARD);
    private static final Clause LINEAR = Clause.of(
            CODE,
            "6.2.1(7), 6.2.9.2, 6.2.9.3, 6.2.10",
            "Linear sum of axial force and bending, with shear",
            Basis.STANDARD);
    private static final Clause PLASTIC =
            Clause.of(CODE, "6.2.8, 6.2.9.1, 6.2.10", "Plastic bending with axial force and shear", Basis.STANDARD);
    private static final Term ONE = Term.number(1);
    private static final Term ZERO = Term.number(0);

    /** What a section keeps when shear alone has used it up, so that the utilisation stays a number. */
    private static final double LEAST_LEFT = 1e-3;

    private final SteelSection section;
    private final ShearResistance shear;
    private final Term gammaM0;
    private final Term tension;
    private final String majorSymbol;
    private final String minorSymbol;
    private final SteelSection.WebShare plasticShare;
    private final SteelSection.WebShare elasticShare;
    private final IdentityHashMap<Moduli, Resistances> known = new IdentityHashMap<>();

    private record Resistances(Term n, Term my, Term mz, Moduli moduli) {}

    SectionResistance(SteelSection section, ShearResistance shear, Factors factors) {
        this.section = section;
        this.shear = shear;
        gammaM0 = factors.gammaM0();
        majorSymbol = "M_" + section.axis(true) + ",Ed";
        minorSymbol = "M_" + section.axis(false) + ",Ed";
        tension = design(Term.given("A", section.gross().area(), Unit.MM2)).named("N_pl,Rd", Unit.KN);
        plasticShare = section.webShare(true);
        elasticShare = section.webShare(false);
    }

    Comparison axial(InternalForces forces, Classification sectionClass) {
        return Comparison.of(
                axialForce(forces), resistances(forces, sectionClass).n(), forces.n() > 0 ? TENSION : COMPRESSION);
    }

    Comparison bending(InternalForces forces, Classification sectionClass) {
        Resistances full = resistances(forces, sectionClass);
        Comparison aboutY = Comparison.of(majorMoment(forces), full.my(), BENDING);
        return forces.mz() == 0 ? aboutY : aboutY.worse(Comparison.of(minorMoment(forces), full.mz(), BENDING));
    }

    /** Null under an axial force alone, which has its own check. */
    @Nullable
    Comparison interaction(InternalForces forces, Classification sectionClass) {
        Resistances left = resistances(forces, sectionClass);
        Term rhoZ = rho(shear.alongZ(forces), "rho_z");
        Term rhoY = forces.vy() == 0 ? ZERO : rho(shear.alongY(forces), "rho_y");
        if (rhoZ.value() > 0 || rhoY.value() > 0 || forces.mx() != 0) {
            left = afterShear(left, sectionClass, rhoZ, rhoY, forces);
        } else if (forces.n() != 0
                && forces.my() == 0
                && forces.mz() == 0
                && !(forces.n() < 0 && left.moduli().isShifted())) {
            return null;
        }
        Term n = axialForce(forces).over(left.n()).named("n", Unit.NONE);
        Optional<SteelSection.ReducedMoments> plastic = sectionClass.isPlastic() && n.value() < 1
                ? section.underAxialForce(n, left.my(), left.mz(), rhoZ.value())
                : Optional.empty();
        return plastic.isPresent() && (forces.my() != 0 || forces.mz() != 0)
                ? plastic(forces, plastic.get())
                : linear(forces, left);
    }

    /** Bending about z on a section with other moduli, such as a net one. */
    Comparison minorBending(InternalForces forces, Moduli moduli) {
        return Comparison.of(minorMoment(forces), resistances(moduli).mz(), BENDING);
    }

    /** Eqs. 6.31 and 6.41. */
    private Comparison plastic(InternalForces forces, SteelSection.ReducedMoments reduced) {
        Comparison aboutY = Comparison.of(majorMoment(forces), reduced.my().named("M_N,y,Rd", Unit.KNM), PLASTIC);
        if (forces.mz() == 0) {
            return aboutY;
        }
        Comparison aboutZ = Comparison.of(minorMoment(forces), reduced.mz().named("M_N,z,Rd", Unit.KNM), PLASTIC);
        Term sum = aboutY.demand()
                .over(aboutY.resistance())
                .pow(reduced.alpha())
                .plus(aboutZ.demand().over(aboutZ.resistance()).pow(reduced.beta()))
                .named("eta_biaxial", Unit.NONE, "eq. 6.41");
        // The powers make the sum look small below 1, so neither moment's own ratio may be hidden by it.
        return aboutY.worse(aboutZ).with(sum).worse(Comparison.interaction(sum, PLASTIC));
    }

    /** Eq. 6.2, or eq. 6.44 for class 4. */
    private Comparison linear(InternalForces forces, Resistances left) {
        Term axial = axialForce(forces);
        Term moment = majorMoment(forces);
        if (forces.n() < 0 && left.moduli().shift() > 0) {
            moment = moment.plus(
                    axial.times(Term.given("e_N", left.moduli().shift(), Unit.MM, "shift of the centroid")));
        }
        Term sum = axial.over(left.n()).plus(moment.over(left.my()));
        if (forces.n() < 0 && left.moduli().sideShift() > 0) {
            Term shift = Term.given("e_N,z", left.moduli().sideShift(), Unit.MM, "shift of the centroid along y");
            sum = sum.plus(minorMoment(forces).plus(axial.times(shift)).over(left.mz()));
        } else if (forces.mz() != 0) {
            sum = sum.plus(minorMoment(forces).over(left.mz()));
        }
        return Comparison.interaction(sum.named("eta_section", Unit.NONE), LINEAR);
    }

    /** ρ of 6.2.8(3). */
    private static Term rho(Comparison shear, String symbol) {
        if (shear.utilisation() <= 0.5) {
            return ZERO;
        }
        return shear.utilisation() >= 1
                ? Term.given(symbol, 1, Unit.NONE, "shear has used up its area")
                : shear.demand()
                        .times(2)
                        .over(shear.resistance())
                        .minus(1)
                        .squared()
                        .named(symbol, Unit.NONE);
    }

    /** 6.2.8(3) and 6.2.10(3): the walls that carry a shear have only (1 - ρ) f_y left for the other forces. */
    private Resistances afterShear(
            Resistances full, Classification sectionClass, Term rhoZ, Term rhoY, InternalForces forces) {
        SteelSection.WebShare share = sectionClass.isPlastic() ? plasticShare : elasticShare;
        // Local buckling may have taken area from the web or from the flanges. This share is safe in either case.
        double axial = Math.min(1, share.axial() * tension.value() / full.n().value());
        return new Resistances(
                reduced(full.n(), webShare("w_N", axial), rhoZ, rhoY, forces).named("N_V,Rd", Unit.KN),
                reduced(full.my(), webShare("w_y", share.aboutY()), rhoZ, rhoY, forces)
                        .named("M_y,V,Rd", Unit.KNM),
                reduced(full.mz(), webShare("w_z", share.aboutZ()), rhoZ, rhoY, forces)
                        .named("M_z,V,Rd", Unit.KNM),
                full.moduli());
    }

    private Term reduced(Term full, Term webShare, Term rhoZ, Term rhoY, InternalForces forces) {
        Term left = rhoZ.value() > 0 ? ONE.minus(rhoZ.times(webShare)) : ONE;
        if (rhoY.value() > 0) {
            left = left.minus(webShare.value() < 1 ? rhoY.times(ONE.minus(webShare)) : rhoY);
        }
        if (forces.mx() != 0) {
            // Von Mises, 6.2.1(5), with the torsional stress on the whole section.
            left = left.times(
                    ONE.minus(shear.torsionRatio(forces).squared()).max(0).sqrt());
        }
        return full.times(left.value() < LEAST_LEFT ? Term.number(LEAST_LEFT) : left);
    }

    private static Term webShare(String symbol, double share) {
        return Term.given(symbol, share, Unit.NONE, "the web's share of the resistance");
    }

    private Resistances resistances(InternalForces forces, Classification sectionClass) {
        Resistances full = resistances(section.moduliUnder(sectionClass.number(), forces.my()));
        return forces.n() > 0 ? new Resistances(tension, full.my(), full.mz(), full.moduli()) : full;
    }

    private Resistances resistances(Moduli moduli) {
        return known.computeIfAbsent(
                moduli,
                unused -> new Resistances(
                        design(moduli.area()).named("N_c,Rd", Unit.KN),
                        design(moduli.wy()).named("M_c," + section.axis(true) + ",Rd", Unit.KNM),
                        design(moduli.wz()).named("M_c," + section.axis(false) + ",Rd", Unit.KNM),
                        moduli));
    }

    private Term design(Term property) {
        return property.times(section.fy()).over(gammaM0);
    }

    private static Term axialForce(InternalForces forces) {
        return Term.given(
                "N_Ed",
                Math.abs(forces.n()),
                Unit.KN,
                forces.n() > 0 ? "tension" : forces.n() < 0 ? "compression" : "");
    }

    private Term majorMoment(InternalForces forces) {
        return Term.given(majorSymbol, Math.abs(forces.my()), Unit.KNM);
    }

    private Term minorMoment(InternalForces forces) {
        return Term.given(minorSymbol, Math.abs(forces.mz()), Unit.KNM);
    }
}
