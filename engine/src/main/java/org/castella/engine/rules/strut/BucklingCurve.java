package org.castella.engine.rules.strut;

import java.util.Locale;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;

/** The buckling curves of EN 1993-1-1, Tables 6.1 and 6.3. */
public enum BucklingCurve {
    A0(0.13),
    A(0.21),
    B(0.34),
    C(0.49),
    D(0.76);

    private static final Term ONE = Term.number(1);

    /** Of the section's depth. */
    private static final double HOLE = 0.1;

    private final double imperfection;

    BucklingCurve(double imperfection) {
        this.imperfection = imperfection;
    }

    /** Table 6.2. A perforated member counts as welded. */
    public static BucklingCurve flexural(Member member, boolean aboutY) {
        Section section = member.section();
        boolean high = member.material() instanceof Steel top
                && member.bottomMaterial() instanceof Steel bottom
                && Math.min(top.fy(0), bottom.fy(0)) >= 460;
        if (section instanceof CircularTube tube) {
            return tube.coldFormed() ? C : high ? A0 : A;
        }
        if (section instanceof RectangularTube tube) {
            return tube.coldFormed() ? C : high ? A0 : A;
        }
        if (!(section instanceof ISection shape)) {
            return (section instanceof DoubleAngle pair ? pair.angle() : section) instanceof Angle angle
                            && angle.r() > 0
                    ? B
                    : C;
        }
        double tf = Math.max(shape.top().tf(), shape.bottom().tf());
        if (!isRolledWhole(member)) {
            return tf <= 40 ? (aboutY ? B : C) : (aboutY ? C : D);
        }
        if (tf > 100) {
            return high ? C : D;
        }
        if (shape.depth() / shape.width() > 1.2 && tf <= 40) {
            return high ? A0 : aboutY ? A : B;
        }
        return high ? A : aboutY ? B : C;
    }

    /** Table 6.4 for the general case, or Table 6.5 for the curves of 6.3.2.3. */
    public static BucklingCurve lateral(Member member, boolean generalCase) {
        if (!(member.section() instanceof ISection shape)) {
            return D;
        }
        boolean deep = shape.depth() / Math.min(shape.top().b(), shape.bottom().b()) > 2;
        if (!isRolledWhole(member)) {
            return deep ? D : C;
        }
        return generalCase ? (deep ? B : A) : (deep ? C : B);
    }

    /** An I-section as it left the mill: not cut, perforated or joined from two. */
    public static boolean isRolledWhole(Member member) {
        return member.section() instanceof ISection shape
                && shape.isRolled()
                && shape.isDoublySymmetric()
                && hasWholeWeb(member);
    }

    /** Holes no larger than a bolt's leave the residual stresses, and so the curves, as they were. */
    public static boolean hasWholeWeb(Member member) {
        return member.web().cells().stream()
                .allMatch(cell -> Math.max(cell.height(), cell.length())
                        <= HOLE * member.section().depth());
    }

    /** The imperfection factor α. */
    public double imperfection() {
        return imperfection;
    }

    public String label() {
        return "curve " + name().toLowerCase(Locale.ROOT);
    }

    /** The length over the bow imperfection for an elastic analysis, Table 5.1. */
    public double lengthOverBow() {
        return switch (this) {
            case A0 -> 350;
            case A -> 300;
            case B -> 250;
            case C -> 200;
            case D -> 150;
        };
    }

    /** χ by eq. 6.49. */
    public double chi(double slenderness) {
        return chi(Term.number(slenderness), "").value();
    }

    /** χ by eq. 6.49 or 6.56, with its working; the subscript, such as {@code y}, may be empty. */
    public Term chi(Term slenderness, String subscript) {
        return chi(alpha(subscript), 0.2, slenderness, subscript);
    }

    /** The same formula for any imperfection factor α and plateau λ_0, such as those of aluminium. */
    public static Term chi(Term alpha, double plateau, Term slenderness, String subscript) {
        Term phi = ONE.plus(alpha.times(slenderness.minus(plateau)))
                .plus(slenderness.squared())
                .times(0.5)
                .named(symbol("Phi", subscript), Unit.NONE);
        return ONE.over(phi.plus(phi.squared().minus(slenderness.squared()).sqrt()))
                .min(1)
                .named(symbol("chi", subscript), Unit.NONE);
    }

    /** χ_LT by eq. 6.57, with the recommended λ_LT,0 = 0.4 and β = 0.75. */
    public Term chiRolled(Term slenderness, String subscript) {
        Term reduced = slenderness.squared().times(0.75);
        Term phi = ONE.plus(alpha(subscript).times(slenderness.minus(0.4)))
                .plus(reduced)
                .times(0.5)
                .named(symbol("Phi", subscript), Unit.NONE);
        return ONE.over(phi.plus(phi.squared().minus(reduced).sqrt()))
                .min(ONE.over(slenderness.squared()))
                .min(1)
                .named(symbol("chi", subscript), Unit.NONE);
    }

    private Term alpha(String subscript) {
        return Term.given(symbol("alpha", subscript), imperfection, Unit.NONE, label());
    }

    private static String symbol(String base, String subscript) {
        return subscript.isEmpty() ? base : base + "_" + subscript;
    }
}
