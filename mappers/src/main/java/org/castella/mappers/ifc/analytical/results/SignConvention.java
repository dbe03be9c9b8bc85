package org.castella.mappers.ifc.analytical.results;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.InternalForces;
import org.castella.mappers.ifc.analytical.loads.ForceAndMoment;

/**
 * One way to read a curve reaction's values, since IFC gives them no meaning beyond "along and about the axes".
 *
 * @param onEnds the values act on the two ends, so their sense reverses at the second; otherwise they are a diagram's
 * @param signs each ±1: what turns the values at the start into internal forces
 */
record SignConvention(boolean global, boolean onEnds, InternalForces signs) {
    /** These signs turn a right-handed force and moment on a member's start into internal forces. */
    private static final InternalForces ON_START = new InternalForces(-1, 1, 1, -1, 1, -1);

    /**
     * Every possible convention, the usual ones first. The torque's sign is not varied, since no check depends on it.
     */
    static List<SignConvention> all(boolean globalFirst, boolean endsPossible) {
        List<SignConvention> all = new ArrayList<>();
        for (boolean global : new boolean[] {globalFirst, !globalFirst}) {
            for (boolean onEnds : endsPossible ? new boolean[] {true, false} : new boolean[] {false}) {
                all.add(new SignConvention(global, onEnds, ON_START.times(onEnds ? 1 : -1)));
                all.add(new SignConvention(global, onEnds, ON_START.times(onEnds ? -1 : 1)));
            }
            for (int bits = 0; !global && bits < 32; bits++) {
                all.add(new SignConvention(
                        false,
                        false,
                        new InternalForces(
                                sign(bits, 4), sign(bits, 0), sign(bits, 2), 1, sign(bits, 3), sign(bits, 1))));
            }
        }
        return all;
    }

    InternalForces read(CurveReaction reaction, int i) {
        ForceAndMoment value = (global ? reaction.global() : reaction.local()).get(i);
        double sense = onEnds && i > 0 ? -1 : 1;
        return new InternalForces(
                        signs.n() * value.force().x(),
                        signs.vy() * value.force().y(),
                        signs.vz() * value.force().z(),
                        signs.mx() * value.moment().x(),
                        signs.my() * value.moment().y(),
                        signs.mz() * value.moment().z())
                .times(sense);
    }

    SignConvention withAxialReversed() {
        return new SignConvention(
                global,
                onEnds,
                new InternalForces(-signs.n(), signs.vy(), signs.vz(), signs.mx(), signs.my(), signs.mz()));
    }

    String description(boolean withAxial) {
        String axes = global ? "in global axes" : "in each member's own axes";
        if (onEnds) {
            return "forces that act on the " + (signs.my() > 0 ? "members' ends, " : "nodes, ") + axes;
        }
        return "internal forces " + axes + ", with "
                + (!withAxial ? "" : signs.n() > 0 ? "tension and " : "compression and ")
                + (signs.my() > 0 ? "sagging" : "hogging") + " positive";
    }

    private static double sign(int bits, int bit) {
        return ((bits >> bit) & 1) == 0 ? 1 : -1;
    }
}
