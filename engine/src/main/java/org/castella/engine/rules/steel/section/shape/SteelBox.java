package org.castella.engine.rules.steel.section.shape;

import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.RectangularTube;

/** A rectangular tube. The flat width of a wall is its outside size less 3 t. */
final class SteelBox extends SteelSection {
    private final RectangularTube tube;
    private final Walls sides;
    private final Walls flanges;

    /** Two opposite walls, as the web of a sharp-cornered box that bends in their plane. */
    private record Walls(double deep, double wide, double t, Term ratio, WebStresses stresses) {
        static Walls of(double deep, double wide, double t, String symbol) {
            Profile box = box(deep, wide, t, 0);
            Term ratio = Term.given(symbol, Math.max(0, deep / t - 3), Unit.NONE, "c/t of the wall");
            return new Walls(deep, wide, t, ratio, new WebStresses(box, box, 1.5 * t, deep - 1.5 * t));
        }

        static Profile box(double deep, double wide, double t, double lost) {
            return new Profile(List.of(
                    new Profile.Layer(0, t, wide - lost),
                    new Profile.Layer(t, deep - t, 2 * t),
                    new Profile.Layer(deep - t, deep, wide)));
        }

        Classification classify(Term epsilon, double compression, double moment) {
            return stresses.asInternalPart(ratio, epsilon, compression, moment);
        }

        /** The width that one wall loses in uniform compression. */
        double lost(double epsilon) {
            return ratio.value() * t * (1 - EffectiveWidth.internal(ratio.value(), epsilon, 1));
        }

        /** W_eff over W_el. */
        double effectiveShare(Walls compressed, double epsilon) {
            Profile narrowed = box(deep, wide, t, compressed.lost(epsilon));
            return EffectiveWidth.webInBending(narrowed, 1.5 * t, deep - 1.5 * t, t, epsilon)
                            .welY()
                    / box(deep, wide, t, 0).welY();
        }
    }

    SteelBox(RectangularTube tube, Steel steel) {
        super(tube, steel, steel.fy(tube.t()));
        this.tube = tube;
        sides = Walls.of(tube.h(), tube.b(), tube.t(), "ratio_w");
        flanges = Walls.of(tube.b(), tube.h(), tube.t(), "ratio_f");
    }

    /** The moment about the other axis acts on a wall as an added uniform compression. */
    @Override
    public Classification classify(InternalForces forces) {
        double my = Math.abs(forces.my());
        double mz = Math.abs(forces.mz());
        double area = gross().area();
        return sides.classify(epsilon(), area * mz / gross().welZ() - forces.n(), my)
                .and(flanges.classify(epsilon(), area * my / gross().welY() - forces.n(), mz));
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        if (sectionClass <= 3) {
            return Moduli.gross(gross(), sectionClass);
        }
        double epsilon = epsilon().value();
        return Moduli.effective(
                gross().area() - 2 * tube.t() * (sides.lost(epsilon) + flanges.lost(epsilon)),
                gross().welY() * sides.effectiveShare(flanges, epsilon),
                gross().welZ() * flanges.effectiveShare(sides, epsilon),
                0);
    }

    @Override
    public double plasticWithEffectiveFlange(boolean sagging) {
        Profile narrowed =
                Walls.box(tube.h(), tube.b(), tube.t(), flanges.lost(epsilon().value()));
        return gross().wplY()
                * narrowed.wplY()
                / Walls.box(tube.h(), tube.b(), tube.t(), 0).wplY();
    }

    @Override
    public ShearAreas shear(Term eta) {
        Term area = Term.given("A", gross().area(), Unit.MM2);
        Term h = Term.given("h", tube.h(), Unit.MM);
        Term b = Term.given("b", tube.b(), Unit.MM);
        return new ShearAreas(
                area.times(h).over(b.plus(h)).named("A_v,z", Unit.MM2),
                area.times(b).over(b.plus(h)).named("A_v,y", Unit.MM2),
                2 * (tube.h() - tube.t()) * (tube.b() - tube.t()) * tube.t());
    }

    @Override
    public WebShare webShare(boolean plastic) {
        double h = tube.h();
        double b = tube.b();
        double lever = plastic ? 2 : 3;
        return new WebShare(h / (h + b), h / (h + lever * b), lever * h / (lever * h + b));
    }

    @Override
    public Optional<ReducedMoments> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        double lost = webLoss * tube.h() / (tube.h() + tube.b());
        Term aw = webArea("a_w", 2 * tube.b() * tube.t(), lost);
        Term af = webArea("a_f", 2 * tube.h() * tube.t(), 0);
        Term exponent = Term.number(1.66)
                .over(Term.number(1).minus(n.squared().times(1.13)).max(1.66 / 6))
                .named("alpha", Unit.NONE);
        return Optional.of(new ReducedMoments(reducedMoment(my, n, aw), reducedMoment(mz, n, af), exponent, exponent));
    }
}
