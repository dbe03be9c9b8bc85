package org.castella.engine.mechanics.frame;

import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.FilledTube;
import org.castella.engine.model.section.SectionProperties;

/**
 * A member's deformation per length under each unit force, such as 1 / EA. It holds from a point along the member up to
 * where the next one starts.
 */
public record SectionFlexibility(
        double from, double axial, double twist, double bendingY, double shearZ, double bendingZ, double shearY) {
    /** A section that states no torsion constant gets this share of its smaller inertia: next to none. */
    private static final double LEAST_TORSION = 1e-5;

    /** Of the gross section. An inertia that is not given, and that a plane frame does not need, copies the other. */
    static SectionFlexibility of(Member member, boolean shear) {
        SectionProperties p = member.section().inAnalysis();
        double e = member.material().elasticModulus();
        double g = member.material().shearModulus() > 0 ? member.material().shearModulus() : e / 2.6;
        double iy = p.iy() > 0 ? p.iy() : p.iz();
        double iz = p.iz() > 0 ? p.iz() : p.iy();
        FilledTube filled = member.section() instanceof FilledTube tube ? tube : null;
        return new SectionFlexibility(
                0,
                1 / (filled == null ? e * p.area() : filled.axialStiffness(e)),
                1 / (g * (p.it() > 0 ? p.it() : LEAST_TORSION * Math.min(iy, iz))),
                1 / (filled == null ? e * iy : filled.analysisStiffness(e).value()),
                shear && p.shearAreaZ() > 0 ? 1 / (g * p.shearAreaZ()) : 0,
                1 / (filled == null ? e * iz : filled.analysisStiffness(e).value()),
                shear && p.shearAreaY() > 0 ? 1 / (g * p.shearAreaY()) : 0);
    }

    double bending(BendingPlane plane) {
        return plane == BendingPlane.WEB ? bendingY : bendingZ;
    }

    double shear(BendingPlane plane) {
        return plane == BendingPlane.WEB ? shearZ : shearY;
    }

    SectionFlexibility stiffened(double inBending) {
        return new SectionFlexibility(from, axial, twist, bendingY / inBending, shearZ, bendingZ / inBending, shearY);
    }
}
