package org.castella.engine.rules.steel.section.shape;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;

/** A tee. Its flange is on top; where that is not known, it is taken the worse way up. */
final class SteelTee extends SteelSection {
    private final TeeSection tee;
    private final boolean eitherWay;
    private final double root;
    private final Classification flange;
    private final Term stemRatio;
    private final WebStresses sagging;
    private final WebStresses hogging;

    SteelTee(TeeSection tee, Steel steel, boolean eitherWay) {
        super(tee, steel, steel.fy(tee.thickness()));
        this.tee = tee;
        this.eitherWay = eitherWay;
        root = Math.min(tee.depth(), tee.tf() + tee.r());
        flange = Classification.outstand(
                Term.given("ratio_f", EffectiveWidth.outstandOf(tee) / tee.tf(), Unit.NONE, "c/t of the flange"),
                epsilon());
        stemRatio = Term.given("ratio_w", (tee.depth() - root) / tee.tw(), Unit.NONE, "c/t of the stem");
        Profile upright = tee.profile();
        Profile turned = upright.turnedOver(tee.depth());
        sagging = new WebStresses(upright, upright, root, tee.depth());
        hogging = new WebStresses(turned, turned, 0, tee.depth() - root);
    }

    @Override
    public Classification classify(InternalForces forces) {
        return eitherWay ? classify(forces, true).and(classify(forces, false)) : classify(forces, forces.my() >= 0);
    }

    private Classification classify(InternalForces forces, boolean sags) {
        WebStresses stem = sags ? sagging : hogging;
        double compression = -forces.n();
        double moment = Math.abs(forces.my());
        double upper = stem.upper(compression, moment);
        double lower = stem.lower(compression, moment);
        Classification ofStem = Classification.stem(
                stemRatio,
                epsilon(),
                stem.compressedShare(compression, moment),
                sags ? upper : lower,
                sags ? lower : upper);
        return compression > 0 || (sags && moment > 0) || forces.mz() != 0 ? flange.and(ofStem) : ofStem;
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean sags) {
        return eitherWay
                ? upright(sectionClass, true).least(upright(sectionClass, false))
                : upright(sectionClass, sags);
    }

    private Moduli upright(int sectionClass, boolean sags) {
        if (sectionClass <= 3) {
            return Moduli.gross(gross(), sectionClass);
        }
        double epsilon = epsilon().value();
        Profile narrowed = EffectiveWidth.flange(tee, epsilon);
        Profile compressed =
                narrowed.between(0, root + EffectiveWidth.outstand(stemRatio.value(), epsilon) * (tee.depth() - root));
        Profile bent = inBending(sags ? narrowed : tee.profile(), sags);
        return Moduli.effective(
                compressed.area(),
                Math.min(gross().welY(), bent.welY()),
                2 * narrowed.iz() / narrowed.layers().get(0).width(),
                compressed.centroid() - tee.profile().centroid());
    }

    /** EN 1993-1-5, Table 4.2: the stem loses the compressed part that is furthest from the flange. */
    private Profile inBending(Profile shape, boolean sags) {
        double axis = shape.centroid();
        double from = sags ? root : Math.max(root, axis);
        double to = sags ? axis : tee.depth();
        if (to <= from) {
            return shape;
        }
        double psi = Math.max(-3, sags ? (axis - tee.depth()) / (axis - root) : (root - axis) / (tee.depth() - axis));
        double rho = EffectiveWidth.outstand(
                stemRatio.value(), epsilon().value(), EffectiveWidth.outstandFactor(psi, !sags));
        return shape.without(from + rho * (to - from), to);
    }

    @Override
    public ShearAreas shear(Term eta) {
        double stem = tee.r() > 0
                ? gross().area() - tee.b() * tee.tf() + (tee.tw() + 2 * tee.r()) * tee.tf() / 2
                : tee.tw() * (tee.depth() - tee.tf() / 2);
        return new ShearAreas(
                Term.given("A_v,z", stem, Unit.MM2, "the stem, EN 1993-1-1, 6.2.6(3)c"),
                Term.given("A_v,y", tee.b() * tee.tf(), Unit.MM2, "the flange"),
                gross().it() / tee.thickness());
    }

    /** Without its stem a tee has next to no strength about y. */
    @Override
    public WebShare webShare(boolean plastic) {
        return new WebShare(
                1 - tee.b() * tee.tf() / gross().area(),
                1,
                Math.max(0, 1 - tee.tf() * tee.b() * tee.b() / 4 / gross().wplZ()));
    }
}
