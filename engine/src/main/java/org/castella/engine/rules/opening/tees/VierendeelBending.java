package org.castella.engine.rules.opening.tees;

import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.opening.common.CircularMethod;
import org.castella.engine.rules.opening.common.OpeningClauses;
import org.castella.engine.rules.opening.common.OpeningForces;
import org.castella.engine.rules.opening.common.Side;
import org.jspecify.annotations.Nullable;

/**
 * The check of Vierendeel bending at an opening. It chooses the method, {@link EquivalentRectangle} or
 * {@link SectionScan}, and also checks each tee under the loads that stand on it.
 */
public final class VierendeelBending {
    private final CutWeb cut;
    private final TeeForces teeForces;
    private final ShearSplit split;
    private final EquivalentRectangle rectangle;
    private final @Nullable SectionScan scan;

    public VierendeelBending(CutWeb cut, TeeForces teeForces, ShearSplit split) {
        this.cut = cut;
        this.teeForces = teeForces;
        this.split = split;
        rectangle = new EquivalentRectangle(cut, teeForces, split);
        boolean scanned = cut.beam().settings().get(CircularMethod.SETTING) == CircularMethod.RADIAL
                && cut.opening().stiffener() == null
                && (cut.is(OpeningShape.CIRCULAR) || cut.is(OpeningShape.SINUSOIDAL));
        scan = scanned ? new SectionScan(cut.opening(), cut.tees()) : null;
    }

    public Comparison check(OpeningForces forces) {
        Comparison worst = scan == null ? rectangle.check(forces) : bySections(scan, forces);
        for (Side side : Side.values()) {
            if (bendsItsTee(forces.load(side))) {
                worst = worst.worse(underOwnLoads(side, forces));
            }
        }
        return worst;
    }

    private Comparison bySections(SectionScan sections, OpeningForces forces) {
        double topShare = split.topShare(forces);
        Comparison worst = bySections(sections, Side.TOP, forces, topShare);
        if (!teeForces.areEven(forces) || forces.bottom().points() > 0) {
            worst = worst.worse(bySections(sections, Side.BOTTOM, forces, topShare));
        }
        // The sections take their stems whole, which a long Class 4 stem does not allow.
        boolean slender = cut.is(OpeningShape.SINUSOIDAL)
                && Math.max(cut.tees().top().sectionClass(), cut.tees().bottom().sectionClass()) == 4;
        return slender ? worst.worse(rectangle.check(forces)) : worst;
    }

    private Comparison bySections(SectionScan sections, Side side, OpeningForces forces, double topShare) {
        double points = forces.load(side).points();
        return sections.worst(
                side,
                teeForces.nTEd(cut.tees(), side, forces),
                TeeForces.vTEd(side, forces.v(), topShare),
                points > 0 ? teeForces.mAddOfPoints(points).named("M_add", Unit.KNM) : null);
    }

    /** A spread load is not checked over a circle or a small opening. */
    private boolean bendsItsTee(OpeningForces.TeeLoad load) {
        return load.points() > 0 || (load.spread() > 0 && !cut.small() && !cut.is(OpeningShape.CIRCULAR));
    }

    /** M_add ≤ M_NV,T,Rd. */
    private Comparison underOwnLoads(Side side, OpeningForces forces) {
        TeeHinge hinge = cut.equivalentTees().tee(side).hinge();
        Term n = teeForces.nTEd(cut.equivalentTees(), side, forces);
        Term vAdd = teeForces.vAdd(forces.load(side));
        Term mAdd = teeForces.mAdd(forces.load(side));
        TeeHinge.Moment left = hinge.mNVRd(n, vAdd);
        Comparison bending =
                Comparison.of(mAdd, left.resistance(), OpeningClauses.TEE_LOAD).with(left.sectionClass());
        Term vClass = hinge.vClass(n, vAdd.value(), mAdd.value());
        return vClass == null ? bending : bending.worse(Comparison.of(vAdd, vClass, OpeningClauses.TEE_LOAD));
    }
}
