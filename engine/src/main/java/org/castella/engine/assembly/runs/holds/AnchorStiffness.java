package org.castella.engine.assembly.runs.holds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.model.material.OtherMaterial;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.OtherSection;
import org.castella.engine.model.structure.Axes;
import org.castella.engine.model.structure.Fixity;
import org.castella.engine.model.structure.Vector3;

/**
 * Asks how stiffly the rest of a structure holds a node of a line. Members side by side buckle together, so the question
 * is put to a model in which neither the line nor any member parallel to it can bend that way.
 */
final class AnchorStiffness {
    /**
     * The share of their stiffness that those members keep: too little to hold anything, but enough to bear a slight
     * skew.
     */
    private static final double LEFT = 1e-3;

    private static final double PARALLEL = Math.cos(Math.toRadians(20));

    /** Lines within this angle on plan share a model. */
    private static final double ALIKE = Math.cos(Math.toRadians(5));

    /**
     * The members that bend together.
     *
     * @param heading their direction on plan; zero for the columns
     * @param vertical whether beams bend up and down, or sideways
     */
    record Family(Vector3 heading, boolean vertical) {}

    private final ConnectedStructure connected;
    private final List<Vector3> headings = new ArrayList<>();
    private final Map<Family, StickModel> models = new HashMap<>();

    AnchorStiffness(ConnectedStructure connected) {
        this.connected = connected;
    }

    Family family(NodeInPlane spot) {
        if (spot.line().isUpright()) {
            return new Family(Vector3.ZERO, false);
        }
        Axes axes = spot.line().axes(spot.line().leg(0));
        Vector3 own = onPlan(axes);
        Vector3 heading = headings.stream()
                .filter(known -> Math.abs(known.dot(own)) > ALIKE)
                .findFirst()
                .orElse(own);
        if (!headings.contains(heading)) {
            headings.add(heading);
        }
        return new Family(heading, isVertical(axes, spot.plane()));
    }

    StickModel model(Family family) {
        return models.computeIfAbsent(family, unused -> StickModel.weakened(connected, member -> kept(member, family)));
    }

    /** The stiffness that holds a node in its plane of bending, in N/mm. */
    double stiffness(NodeInPlane spot) {
        return connected.isFixedAlong(spot.name(), spot.direction())
                ? Fixity.RIGID
                : model(family(spot)).stiffnessAlong(spot.name(), spot.direction());
    }

    /** The stiffness that keeps a node from twisting, in Nmm/rad. */
    double againstTwist(BarLine line, int node) {
        Family own = family(new NodeInPlane(line, node, BendingPlane.LATERAL));
        return model(new Family(own.heading(), false))
                .stiffnessAbout(line.name(node), line.axes(line.leg(node)).x());
    }

    /** A member that Castella does not check, such as one of concrete, is taken not to be near buckling. */
    private StickModel.Kept kept(Member member, Family family) {
        Axes axes = connected
                .structure()
                .axes(connected.structure().bar(member.bars().get(0).bar()))
                .orElseThrow();
        if (member.material() instanceof OtherMaterial
                || member.section() instanceof OtherSection
                || axes.isUpright() != (family.heading().length() == 0)) {
            return StickModel.Kept.ALL;
        }
        if (axes.isUpright()) {
            return new StickModel.Kept(LEFT, LEFT, LEFT);
        }
        if (Math.abs(onPlan(axes).dot(family.heading())) < PARALLEL) {
            return StickModel.Kept.ALL;
        }
        boolean inWeb = isVertical(axes, BendingPlane.WEB) == family.vertical();
        return new StickModel.Kept(inWeb ? LEFT : 1, inWeb ? 1 : LEFT, family.vertical() ? 1 : LEFT);
    }

    private static Vector3 onPlan(Axes axes) {
        return new Vector3(axes.x().x(), axes.x().y(), 0).unit();
    }

    private static boolean isVertical(Axes axes, BendingPlane plane) {
        return (Math.abs(axes.z().z()) >= Math.abs(axes.y().z())) == (plane == BendingPlane.WEB);
    }
}
