package org.castella.engine.rules.opening;

import org.castella.engine.check.Comparison;
import org.castella.engine.result.Clause;
import org.castella.engine.section.Profile;
import org.castella.engine.section.TeeSection;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/** The part of a beam above or below an opening, with its stiffeners: its class and its resistance to N, V and M. */
public final class Tee {
    /**
     * What a shear force leaves of the tee's resistances.
     *
     * @param moment without axial force
     * @param parabolic whether axial force reduces the moment by 1 − n², and not by 1 − n
     */
    public record Resistance(Term axial, Term moment, boolean parabolic) {
        /** The share of the moment resistance that this axial force uses. */
        public Term used(Term force) {
            Term ratio = force.abs().over(axial);
            return parabolic ? ratio.squared() : ratio;
        }

        /** M_NV,T,Rd, not yet named. */
        public Term momentWith(Term force) {
            return moment.times(Term.number(1).minus(used(force))).max(0);
        }
    }

    private final TeePlates plates;
    private final Strength steel;
    private final String name;
    private final int sectionClass;
    private final Profile effective;
    private final Term tw;
    private final Term area;
    private final Term centroid;
    private final Term shearArea;
    private final Term shear;
    private final Resistance full;

    /** The name is the subscript of its symbols, such as "tT". */
    Tee(TeePlates plates, Strength steel, double effectiveLength, String name) {
        this.plates = plates;
        this.steel = steel;
        this.name = name;
        TeeSection shape = plates.shape();
        sectionClass = Math.max(plates.flangeClass(), plates.stemClass(effectiveLength));
        double stem = Math.min(plates.stem(), plates.stemLimit(3, effectiveLength));
        effective = plates.profile(plates.flangeWidth(), stem);
        tw = given("t_w", shape.tw());
        area = area(effective, plates.flangeWidth(), stem, name);
        centroid = Term.given("z_" + name, effective.centroid(), Unit.MM, "centroid, from the outer face");
        Term web = Term.given("h_" + name, shape.depth(), Unit.MM)
                .minus(given("t_f", shape.tf()).over(2))
                .times(tw);
        Term r = given("r", shape.r());
        shearArea = (shape.r() == 0 ? web : web.plus(fillets(r)).plus(r.times(given("t_f", shape.tf()))))
                .named("A_v," + name, Unit.MM2);
        shear = shearArea.times(steel.fyd()).over(Term.SQRT3).named("V_" + name + ",Rd", Unit.KN);
        full = resistance(area, effective, "");
    }

    /** The worse of the flange's and the stem's, in Vierendeel bending; a compact stem is reported as Class 2. */
    public int sectionClass() {
        return sectionClass;
    }

    public boolean isPlastic() {
        return sectionClass <= 2;
    }

    /** The whole tee with its stiffeners, flange up: for stiffness. */
    public Profile profile() {
        return plates.gross();
    }

    /** A_T: the effective area in Class 4. */
    public Term area() {
        return area;
    }

    /** z_T of that area, from the flange's outer face. */
    public Term centroid() {
        return centroid;
    }

    /** V_T,Rd. Stiffeners add nothing to it. */
    public Term shear() {
        return shear;
    }

    /** N_T,Rd and M_T,Rd under low shear. */
    public Resistance resistance() {
        return full;
    }

    /** Above half the shear resistance the stem is thinned; EN 1993-1-1, 6.2.8. */
    public Resistance resistance(Term shearForce) {
        if (Math.abs(shearForce.value()) <= shear.value() / 2) {
            return full;
        }
        Term mu = shearForce.abs().over(shear).min(1).named("mu_" + name, Unit.NONE);
        Term rho = mu.times(2).minus(1).squared().named("rho_" + name, Unit.NONE);
        Profile thinned = plates.thinned(effective, rho.value() * tw.value());
        Term stem = Term.given("h_w," + name, bottom() - plates.shape().tf(), Unit.MM);
        return resistance(area.minus(rho.times(stem).times(tw)).named("A_V," + name, Unit.MM2), thinned, "V,");
    }

    /** The worst of N alone, V alone and the interaction of all three at one end of the tee. Signs do not matter. */
    public Comparison interaction(Term axialForce, Term shearForce, Term moment) {
        Resistance left = resistance(shearForce);
        Term sum = left.used(axialForce)
                .plus(moment.abs().over(left.moment()))
                .max(axialForce.abs().over(left.axial()))
                .max(shearForce.abs().over(shear));
        return Comparison.interaction(sum.named("U", Unit.NONE), clause()).with(classTerm());
    }

    Clause clause() {
        return isPlastic() ? OpeningClauses.VIERENDEEL_PLASTIC : OpeningClauses.VIERENDEEL_ELASTIC;
    }

    Term classTerm() {
        return Term.given("class_" + name, sectionClass, Unit.NONE);
    }

    TeePlates plates() {
        return plates;
    }

    Strength steel() {
        return steel;
    }

    String name() {
        return name;
    }

    Term shearArea() {
        return shearArea;
    }

    Profile effective() {
        return effective;
    }

    /** The area of one of this tee's profiles, as the sum of its plates. */
    Term area(Profile profile, double flangeWidth, double stem, String subscript) {
        TeeSection shape = plates.shape();
        Term b = flangeWidth < shape.b()
                ? Term.given("b_eff", flangeWidth, Unit.MM, "Class 4 flange")
                : given("b", shape.b());
        Term depth = Term.given(
                "h_w," + subscript, stem, Unit.MM, stem < plates.stem() ? "stem, cut to its class limit" : "stem");
        Term sum = b.times(given("t_f", shape.tf())).plus(depth.times(tw));
        double bare = shape.r() == 0
                ? sum.value()
                : new TeeSection(shape.tf() + stem, flangeWidth, shape.tw(), shape.tf(), shape.r())
                        .profile()
                        .area();
        if (shape.r() > 0) {
            sum = sum.plus(Term.given("A_fillets", bare - sum.value(), Unit.MM2));
        }
        if (plates.flatsArea() > 0) {
            sum = sum.plus(Term.given("A_r", profile.area() - bare, Unit.MM2, "stiffeners"));
        }
        return sum.named("A_" + subscript, Unit.MM2);
    }

    private Resistance resistance(Term netArea, Profile profile, String mark) {
        Term modulus = Term.given(
                (isPlastic() ? "W_pl," : "W_el,") + mark + name,
                isPlastic() ? profile.wplY() : profile.welY(),
                Unit.MM3,
                "of the plates that make the area");
        return new Resistance(
                netArea.times(steel.fyd()).named("N_" + mark + name + ",Rd", Unit.KN),
                modulus.times(steel.fyd()).named("M_" + mark + name + ",Rd", Unit.KNM),
                isPlastic() && plates.flatsArea() == 0);
    }

    private double bottom() {
        return effective.layers().get(effective.layers().size() - 1).to();
    }

    private static Term fillets(Term r) {
        return Term.number(2).minus(Term.PI.over(2)).times(r.squared());
    }

    private static Term given(String symbol, double value) {
        return Term.given(symbol, value, Unit.MM);
    }
}
