package org.castella.engine.mechanics.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.FreeStrain;
import org.castella.engine.mechanics.frame.LinearForms;
import org.castella.engine.mechanics.frame.SectionFlexibility;
import org.castella.engine.mechanics.solver.SymmetricMatrix;
import org.castella.engine.mechanics.solver.Vectors;

/**
 * What second-order theory leaves out: a bar that turns or bends draws its ends together, by the integral of half its
 * slope squared. In a shallow frame this lets the crown sink further, until it snaps through.
 */
public record BowingShortening(SolvedCases solver) {
    /**
     * The added share of a member's strain from which shortening matters. A two-bar truss reaches it at a third of its
     * limit load.
     */
    private static final double WORTH_FOLLOWING = 0.002;

    /** A member's strain counts as at least this, or as a tenth of the frame's greatest if that is less. */
    private static final double SLIGHT_STRAIN = 1e-4;

    /**
     * A quick test, in two solves, of whether shortening matters: do the axial forces, acting on the movement that it
     * adds, strain a compressed bar noticeably?
     */
    public boolean matters(FrameState state, String what) {
        double[] shape = solver.geometry().shape(state.movements());
        FrameState drawn = new FrameState(solver.mesh());
        apply(shape, new double[shape.length], drawn);
        solver.elastic().balance(drawn, what);
        double[] added = strains(solver.effectOf(solver.geometry().shape(drawn.movements()), state, what));
        double[] present = floored(strains(state));
        return solver.mesh().segments().stream().anyMatch(segment -> {
            int member = segment.bar().owner().index();
            return state.meanAxial(segment) < 0 && added[member] > WORTH_FOLLOWING * present[member];
        });
    }

    /** The greatest share by which any member is strained more in this mesh's state than in another's. */
    public double rise(FrameState state, SolvedCases other, FrameState before) {
        double[] now = strains(state);
        double[] then = new BowingShortening(other).strains(before);
        double[] scale = floored(then);
        return IntStream.range(0, now.length)
                .mapToDouble(i -> (now[i] - then[i]) / scale[i])
                .max()
                .orElse(0);
    }

    /** Adds the tension that arises, with the nodes held, as the bars bend from an initial shape into another. */
    void apply(double[] shape, double[] initial, FrameState state) {
        List<GeometricStiffness.Strut> struts = solver.geometry().struts();
        double[] strains = new double[solver.mesh().segments().size()];
        for (int i = 0; i < struts.size(); i++) {
            double drawn = 0;
            for (int k = 0, at = GeometricStiffness.TERMS * i; k < GeometricStiffness.TERMS; k++, at++) {
                drawn += (shape[at] * shape[at] - initial[at] * initial[at]) / (2 * (2 * k + 1));
            }
            for (BarSegment segment : struts.get(i).segments()) {
                strains[segment.index()] += drawn * length(struts.get(i), segment) / segment.length();
            }
        }
        for (BarSegment segment : solver.mesh().segments()) {
            segment.hold(null, new FreeStrain(-strains[segment.index()], 0, 0), state.forces(), state.unbalanced());
        }
    }

    /** Turns each segment's axial stiffness from its first direction to the one that it has in a shape. */
    void assemble(double[] shape, SymmetricMatrix matrix) {
        List<GeometricStiffness.Strut> struts = solver.geometry().struts();
        List<Map<Integer, Double>> rows = new ArrayList<>();
        for (BarSegment segment : solver.mesh().segments()) {
            Map<Integer, Double> row = new TreeMap<>();
            segment.deformations().addTo(row, 0, 1);
            segment.deformations().assemble(new double[][] {{-segment.axialStiffness()}}, matrix);
            rows.add(row);
        }
        for (int i = 0; i < struts.size(); i++) {
            GeometricStiffness.Strut strut = struts.get(i);
            for (BarSegment segment : strut.segments()) {
                for (int k = 0; k < strut.slopes().count(); k++) {
                    strut.slopes()
                            .addTo(
                                    rows.get(segment.index()),
                                    k,
                                    length(strut, segment) * shape[GeometricStiffness.TERMS * i + k] / (2 * k + 1));
                }
            }
        }
        for (BarSegment segment : solver.mesh().segments()) {
            Map<Integer, Double> row = rows.get(segment.index());
            new LinearForms(
                            row.keySet().stream().mapToInt(unknown -> unknown).toArray(),
                            row.values().stream().mapToDouble(entry -> entry).toArray())
                    .assemble(new double[][] {{segment.axialStiffness()}}, matrix);
        }
    }

    private static double length(GeometricStiffness.Strut strut, BarSegment segment) {
        return strut.segments().size() == 1 ? strut.length() : segment.length();
    }

    /** By member, the greatest strain at a radius of gyration from its axis, at its segments' ends. */
    private double[] strains(FrameState state) {
        double[] strains = new double[solver.mesh().frame().members().size()];
        for (BarSegment segment : solver.mesh().segments()) {
            FrameMember member = segment.bar().owner();
            SectionFlexibility part = member.parts().get(0);
            double strain = Math.abs(state.meanAxial(segment)) * part.axial();
            for (BendingPlane plane : BendingPlane.BOTH) {
                int at = BarSegment.FORCES * segment.index() + plane.moments();
                strain += Math.max(Math.abs(state.forces()[at]), Math.abs(state.forces()[at + 1]))
                        * Math.sqrt(part.axial() * (plane == BendingPlane.WEB ? part.bendingY() : part.bendingZ()));
            }
            strains[member.index()] = Math.max(strains[member.index()], strain);
        }
        return strains;
    }

    private static double[] floored(double[] strains) {
        double least = Math.min(SLIGHT_STRAIN, Vectors.largest(strains) / 10) + 1e-12;
        return Arrays.stream(strains).map(strain -> Math.max(strain, least)).toArray();
    }
}
