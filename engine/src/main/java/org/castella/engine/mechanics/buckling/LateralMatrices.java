package org.castella.engine.mechanics.buckling;

import java.util.List;
import org.castella.engine.mechanics.solver.Band;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Restraints;

/**
 * Builds the matrices of {@link LateralBuckling}. An element has three 4 x 4 blocks, named vv, vt and tt after the
 * sideways movement v and the twist.
 */
record LateralMatrices(
        double length,
        ThinWalledSection section,
        Restraints restraints,
        List<LateralBuckling.Step> steps,
        RoundedCranks cranks,
        MemberMesh mesh) {
    /** A spring this many times as stiff as its element is rigid. */
    private static final double RIGID = 1e6;

    /** Where the slopes and the curvatures start among {@link HermiteShapes#shapes}. */
    private static final int SLOPE = 4;

    private static final int CURVATURE = 8;

    /** How the member may move, and whether its cranks are modelled. */
    record Variant(LateralUnknowns.Motion motion, boolean cranked) {}

    /** The unknowns of one variant, and its elastic stiffness. */
    record Elastic(LateralUnknowns unknowns, Band stiffness) {}

    /** Numbers the unknowns, and builds the elastic stiffness on them. */
    Elastic elastic(Variant variant) {
        LateralUnknowns unknowns = new LateralUnknowns(mesh, section, restraints, variant.motion());
        Band stiffness = unknowns.matrix();
        for (int element = 0; element < mesh.elements(); element++) {
            double[] vv = new double[16];
            double[] vt = new double[16];
            double[] tt = new double[16];
            for (int point = element * MemberMesh.POINTS; point < (element + 1) * MemberMesh.POINTS; point++) {
                double weight = mesh.weight(point);
                ThinWalledSection here = sectionAt(mesh.x(point));
                product(vv, weight * here.bending(), mesh.shapes(point), CURVATURE, CURVATURE);
                product(tt, weight * here.warping(), mesh.shapes(point), CURVATURE, CURVATURE);
                product(tt, weight * here.torsion(), mesh.shapes(point), SLOPE, SLOPE);
                if (variant.cranked()) {
                    addCurvature(point, vv, vt, tt);
                }
            }
            if (element == 0 && cannotTurn(true)) {
                vv[5] *= RIGID;
            }
            if (element == mesh.elements() - 1 && cannotTurn(false)) {
                vv[15] *= RIGID;
            }
            unknowns.add(stiffness, element, vv, vt, tt);
        }
        restraints.holds().stream()
                .filter(hold -> !hold.isFork())
                .forEach(hold -> addSprings(hold, unknowns, stiffness));
        return new Elastic(unknowns, stiffness);
    }

    /** The geometric stiffness of some forces. */
    Band geometric(LateralUnknowns unknowns, BucklingForces forces, boolean cranked) {
        Band matrix = unknowns.matrix();
        double[] values = forces.values();
        for (int element = 0; element < mesh.elements(); element++) {
            double[] vv = new double[16];
            double[] vt = new double[16];
            double[] tt = new double[16];
            for (int point = element * MemberMesh.POINTS; point < (element + 1) * MemberMesh.POINTS; point++) {
                double[] shapes = mesh.shapes(point);
                double weight = mesh.weight(point);
                double axial = weight * values[3 * point];
                double moment = weight * values[3 * point + 1];
                ThinWalledSection here = sectionAt(mesh.x(point));
                double k = cranked ? cranks.curvature(mesh.x(point)) : 0;
                double twisting = axial * here.polarSquared() - moment * here.wagner();
                product(vv, axial + k * (2 * axial * here.centroid() + k * twisting - moment), shapes, SLOPE, SLOPE);
                product(vt, axial * here.centroid() + k * twisting, shapes, SLOPE, SLOPE);
                product(vt, moment, shapes, CURVATURE, 0);
                product(tt, twisting, shapes, SLOPE, SLOPE);
                product(tt, -weight * values[3 * point + 2] - k * moment, shapes, 0, 0);
            }
            unknowns.add(matrix, element, vv, vt, tt);
        }
        for (int i = 0; i < forces.places().length; i++) {
            int element = mesh.elementAt(forces.places()[i]);
            double[] tt = new double[16];
            product(tt, -values[3 * mesh.points() + i], mesh.shapesAt(element, forces.places()[i]), 0, 0);
            unknowns.add(matrix, element, new double[16], new double[16], tt);
        }
        return matrix;
    }

    /** What {@link RoundedCranks} add to the stiffness at a Gauss point. */
    private void addCurvature(int point, double[] vv, double[] vt, double[] tt) {
        double k = cranks.curvature(mesh.x(point));
        if (k == 0) {
            return;
        }
        double change = cranks.change(mesh.x(point));
        double[] shapes = mesh.shapes(point);
        ThinWalledSection here = sectionAt(mesh.x(point));
        double bending = mesh.weight(point) * here.bending();
        double torsion = mesh.weight(point) * here.torsion();
        double warping = mesh.weight(point) * here.warping();
        product(vt, -bending * k, shapes, CURVATURE, 0);
        product(tt, bending * k * k, shapes, 0, 0);
        product(vt, torsion * k, shapes, SLOPE, SLOPE);
        product(vv, torsion * k * k + warping * change * change, shapes, SLOPE, SLOPE);
        product(vt, warping * k, shapes, CURVATURE, CURVATURE);
        product(vt, warping * change, shapes, SLOPE, CURVATURE);
        product(vv, warping * k * k, shapes, CURVATURE, CURVATURE);
        product(vv, warping * k * change, shapes, SLOPE, CURVATURE);
        product(vv, warping * k * change, shapes, CURVATURE, SLOPE);
    }

    /**
     * Adds springs for a hold at the axis, where there is no unknown to remove, and for one that resists twist
     * elastically.
     */
    private void addSprings(Hold hold, LateralUnknowns unknowns, Band stiffness) {
        double x = mesh.node(mesh.nodeNearest(hold.x()));
        int element = mesh.elementAt(x);
        double[] shapes = mesh.shapesAt(element, x);
        double rigid = RIGID * section.bending() / Math.pow(mesh.node(element + 1) - mesh.node(element), 3);
        double axis = hold.sideways() == Hold.Level.CENTRE ? rigid : 0;
        double[] vv = new double[16];
        double[] vt = new double[16];
        double[] tt = new double[16];
        product(vv, axis, shapes, 0, 0);
        product(vt, axis * section.centroid(), shapes, 0, 0);
        product(
                tt,
                axis * section.centroid() * section.centroid() + Math.min(hold.twist(), rigid * section.polarSquared()),
                shapes,
                0,
                0);
        unknowns.add(stiffness, element, vv, vt, tt);
    }

    private ThinWalledSection sectionAt(double x) {
        for (LateralBuckling.Step step : steps) {
            if (x > step.from() && x < step.to()) {
                return step.section();
            }
        }
        return section;
    }

    /** A cantilever's root cannot turn on plan, whether or not it may warp. The far end of an overhang's back span can. */
    private boolean cannotTurn(boolean atStart) {
        Restraints.End end = atStart ? restraints.start() : restraints.end();
        Restraints.End other = atStart ? restraints.end() : restraints.start();
        return end == Restraints.End.FIXED
                || (end == Restraints.End.HELD
                        && other == Restraints.End.FREE
                        && LateralBuckling.forks(length, restraints).isEmpty()
                        && restraints.holds().stream()
                                .noneMatch(hold -> hold.isHeldSideways()
                                        && Math.abs(hold.x() - (atStart ? 0 : length))
                                                > LateralBuckling.AT_END * length));
    }

    /** Adds the outer product of two sets of shape functions, each named by where it starts. */
    private static void product(double[] block, double factor, double[] shapes, int rows, int columns) {
        for (int i = 0; factor != 0 && i < 4; i++) {
            double scaled = factor * shapes[rows + i];
            for (int j = 0; j < 4; j++) {
                block[4 * i + j] += scaled * shapes[columns + j];
            }
        }
    }
}
