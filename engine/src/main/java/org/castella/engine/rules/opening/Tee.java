package org.castella.engine.rules.opening;

import java.util.HashMap;
import java.util.Map;
import org.castella.engine.check.Comparison;
import org.castella.engine.result.Clause;
import org.castella.engine.section.Profile;
import org.castella.engine.section.TeeSection;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;
import org.jspecify.annotations.Nullable;

/** The part of a beam above or below an opening, with its stiffeners: its class and its resistance to N, V and M. */
public final class Tee {
    /**
     * What a shear force leaves of the tee's resistances.
     *
     * @param area which resists axial force
     * @param moment without axial force
     * @param profile which resists the moment
     * @param parabolic whether axial force reduces the moment by 1 − n², and not by 1 − n
     */
    public record Resistance(
            Term sectionClass,
            Term area,
            Term axial,
            Term moment,
            Profile profile,
            boolean isPlastic,
            boolean parabolic) {

        /** The share of the moment resistance that this axial force uses. */
        public Term used(Term force) {
            Term ratio = force.abs().over(axial);
            return parabolic ? ratio.squared() : ratio;
        }

        /** M_NV,T,Rd by the design rule, not yet named. */
        public Term momentWith(Term force) {
            return moment.times(Term.number(1).minus(used(force))).max(0);
        }
    }

    /** M_NV,T,Rd, with the class and the rule that gave it. */
    record Moment(Term resistance, Term sectionClass, Clause clause) {}

    /** The shear at which the thinned stem leaves Class 2, and the elastic resistance beyond it. */
    private record ClassChange(Term shear, Resistance beyond) {}

    /** Between half its shear resistance and the whole. */
    private static final int SHEAR_LEVELS = 40;

    /** Over this much of the shear ratio above one half the exact solution takes over, so that the resistance has no step. */
    private static final double FADE = 0.05;

    private final TeePlates plates;
    private final Strength steel;
    private final String name;
    private final Term tw;
    private final Term area;
    private final Term centroid;
    private final Term shearArea;
    private final Term shear;
    private final Resistance full;
    private final Map<Integer, Resistance> levels = new HashMap<>();
    private @Nullable PlasticTee exact;
    private @Nullable ClassChange classChange;

    /** The name is the subscript of its symbols, such as "tT". */
    Tee(TeePlates plates, Strength steel, String name) {
        this.plates = plates;
        this.steel = steel;
        this.name = name;
        TeeSection shape = plates.shape();
        tw = Term.given("t_w", shape.tw(), Unit.MM);
        full = resistance(plates, tw, name);
        area = plates.area(full.profile(), plates.stemInBending(), tw, name);
        centroid = Term.given("z_" + name, full.profile().centroid(), Unit.MM, "centroid, from the outer face");
        Term tf = Term.given("t_f", shape.tf(), Unit.MM);
        Term web = Term.given("h_" + name, shape.depth(), Unit.MM)
                .minus(tf.over(2))
                .times(tw);
        Term r = Term.given("r", shape.r(), Unit.MM);
        Term fillets = Term.given(
                "A_fillets",
                shape.r() == 0 ? 0 : shape.profile().area() - shape.b() * shape.tf() - plates.stem() * shape.tw(),
                Unit.MM2);
        shearArea = (shape.r() == 0 ? web : web.plus(fillets).plus(r.times(tf))).named("A_v," + name, Unit.MM2);
        shear = shearArea.times(steel.fyd()).over(Term.SQRT3).named("V_" + name + ",Rd", Unit.KN);
    }

    /** The worse of the flange's and the stem's, in Vierendeel bending; a compact stem is reported as Class 2. */
    public int sectionClass() {
        return (int) full.sectionClass().value();
    }

    public boolean isPlastic() {
        return full.isPlastic();
    }

    /** The whole tee with its stiffeners, flange up: for stiffness. */
    public Profile profile() {
        return plates.gross();
    }

    /** A_T of the plates that count in bending. */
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

    /** N_T,Rd in the net section's plastic bending, where the stem counts up to 10 ε t_w. */
    public Term inGlobalBending() {
        double stem = plates.stemInCompression(2);
        return plates.area(plates.profile(stem), stem, tw, name)
                .times(steel.fyd())
                .named("N_" + name + ",Rd", Unit.KN);
    }

    /** N_T,Rd and M_T,Rd under low shear. */
    public Resistance resistance() {
        return full;
    }

    /** Above half the shear resistance the stem is thinned, EN 1993-1-1, 6.2.8, and classed again at that thickness. */
    public Resistance resistance(Term shearForce) {
        if (Math.abs(shearForce.value()) <= shear.value() / 2) {
            return full;
        }
        Term mu = shearForce.abs().over(shear).min(1).named("mu_" + name, Unit.NONE);
        Term thinned =
                tw.times(Term.number(1).minus(mu.times(2).minus(1).squared())).named("t_w,eff", Unit.MM);
        return resistance(plates.withStemThickness(thinned.value()), thinned, "V," + name);
    }

    /** The worst of N alone, V alone and the interaction of all three at one end of the tee. Signs do not matter. */
    public Comparison interaction(Term axialForce, Term shearForce, Term moment) {
        Resistance left = resistance(shearForce);
        Term sum = left.used(axialForce).plus(moment.abs().over(left.moment()));
        Moment limit = moment(left, axialForce, shearForce.value());
        if (limit.clause().equals(OpeningClauses.VIERENDEEL_EXACT) && moment.value() != 0) {
            sum = sum.max(moment.abs().over(limit.resistance()));
        }
        Term worst = sum.max(axialForce.abs().over(left.axial()))
                .max(shearForce.abs().over(shear));
        Term limiting = classLimit(axialForce, shearForce.value(), moment.value());
        worst = limiting == null ? worst : worst.max(shearForce.abs().over(limiting));
        return Comparison.interaction(worst.named("U", Unit.NONE), limit.clause())
                .with(left.sectionClass());
    }

    Moment moment(Term axialForce, Term shearForce) {
        return moment(resistance(shearForce), axialForce, shearForce.value());
    }

    /**
     * The shear at which the tee fails at once by turning elastic, its moment growing with the shear; else null. Without it
     * a low utilisation would hide that the tee is about to fail.
     */
    @Nullable
    Term classLimit(Term axialForce, double shearForce, double moment) {
        double v = Math.abs(shearForce);
        if (v <= shear.value() / 2 || !isPlastic() || plates.slenderStem() == TeePlates.SlenderStem.PLASTIC) {
            return null;
        }
        if (classChange == null) {
            classChange = classChange();
        }
        double limit = classChange.shear().value();
        return v <= limit
                        && Math.abs(moment) * limit / v
                                > classChange.beyond().momentWith(axialForce).value()
                ? classChange.shear()
                : null;
    }

    /** The shear that the tee carries over a lever before its stem is thinned. */
    double lowShearCapacity(Term axialForce, double lever) {
        return Math.min(shear.value() / 2, 2 * full.momentWith(axialForce).value() / lever);
    }

    /** The greatest shear that it carries over a lever, with the thinning that this shear causes. */
    double shearCapacity(Term axialForce, double lever) {
        double low = lowShearCapacity(axialForce, lever);
        if (low < shear.value() / 2) {
            return low;
        }
        int passes = 0;
        int fails = SHEAR_LEVELS + 1;
        double beyond = 0;
        while (fails - passes > 1) {
            int level = (passes + fails) / 2;
            Resistance left = levels.computeIfAbsent(level, key -> resistance(Term.number(shearAt(key))));
            double carried =
                    2 * moment(left, axialForce, shearAt(level)).resistance().value() / lever;
            if (carried >= shearAt(level)) {
                passes = level;
            } else {
                fails = level;
                beyond = carried;
            }
        }
        return Math.max(shearAt(passes), beyond);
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

    Term tw() {
        return tw;
    }

    Term shearArea() {
        return shearArea;
    }

    /** I_T of the plates that count in bending. */
    Term inertia() {
        return Term.given("I_" + name, full.profile().iy(), Unit.MM4);
    }

    private ClassChange classChange() {
        double ratio = (1 + Math.sqrt(1 - plates.leastCompactThickness() / tw.value())) / 2;
        return new ClassChange(
                Term.given(
                        "V_" + name + ",class",
                        ratio * shear.value() * (1 - 1e-9),
                        Unit.KN,
                        "at which the thinned stem leaves Class 2"),
                resistance(Term.number(ratio * shear.value() * (1 + 1e-9))));
    }

    private double shearAt(int level) {
        return shear.value() * (SHEAR_LEVELS + level) / (2 * SHEAR_LEVELS);
    }

    /** Under high shear the plastic rule is held against the exact solution, and the lower stands. */
    private Moment moment(Resistance left, Term axialForce, double shearForce) {
        Term rule = left.momentWith(axialForce);
        Clause clause = left.isPlastic() ? OpeningClauses.VIERENDEEL_PLASTIC : OpeningClauses.VIERENDEEL_ELASTIC;
        double ratio = Math.abs(shearForce) / shear.value();
        if (left.isPlastic() && ratio > 0.5) {
            if (exact == null) {
                exact = new PlasticTee(
                        full.profile(), tw.value(), plates.shape().tf() / 2);
            }
            double fyd = steel.fyd().value();
            Term solved = Term.given(
                    "M_exact," + name,
                    fyd * exact.modulus(axialForce.value() / fyd, ratio),
                    Unit.KNM,
                    "exact plastic solution under N and V, the mean of both ends");
            clause = solved.value() < rule.value() ? OpeningClauses.VIERENDEEL_EXACT : clause;
            Term weight = Term.given(
                    "k_exact", (ratio - 0.5) / FADE, Unit.NONE, "rises from 0 to 1 as μ goes from 0.5 to 0.55");
            rule = weight.value() >= 1
                    ? rule.min(solved)
                    : rule.minus(weight.times(rule.minus(solved).max(0)));
        }
        return new Moment(rule.named("M_NV," + name + ",Rd", Unit.KNM), left.sectionClass(), clause);
    }

    /** Cutting a thin stem brings the extreme fibre nearer, which must not let more shear raise the resistance. */
    private double elasticModulus(TeePlates left, Profile profile) {
        double stem = plates.stemInBending();
        return left.stemInBending() < stem
                ? Math.min(profile.welY(), left.profile(stem).welY())
                : profile.welY();
    }

    private Resistance resistance(TeePlates left, Term thickness, String subscript) {
        int sectionClass = Math.max(left.flangeClass(), left.stemClass());
        boolean plastic = left.isPlastic();
        double stem = left.stemInBending();
        Profile profile = left.profile(stem);
        double stressed = plastic || left.isShort() ? stem : left.stemInCompression(3);
        Term net = stressed < stem
                ? left.area(left.profile(stressed), stressed, thickness, subscript + ",eff")
                : left.area(profile, stem, thickness, subscript);
        Term modulus = Term.given(
                (plastic ? "W_pl," : "W_el,") + subscript,
                plastic ? profile.wplY() : elasticModulus(left, profile),
                Unit.MM3,
                "of the tee's plates");
        return new Resistance(
                Term.given("class_" + name, sectionClass, Unit.NONE),
                net,
                net.times(steel.fyd()).named("N_" + subscript + ",Rd", Unit.KN),
                modulus.times(steel.fyd()).named("M_" + subscript + ",Rd", Unit.KNM),
                profile,
                plastic,
                plastic && left.flatsArea() == 0);
    }
}
