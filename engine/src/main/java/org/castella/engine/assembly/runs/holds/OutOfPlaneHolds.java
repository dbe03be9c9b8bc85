package org.castella.engine.assembly.runs.holds;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.castella.engine.assembly.runs.holds.HeldNodes.Reason;
import org.castella.engine.assembly.runs.lines.BarLine;
import org.castella.engine.assembly.runs.lines.ConnectedStructure;
import org.castella.engine.assembly.runs.lines.ForcesByBar;
import org.castella.engine.assembly.runs.lines.RunSettings;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.structure.Bar;
import org.castella.engine.model.structure.Structure;
import org.castella.engine.model.structure.Vector3;

/**
 * Finds what holds a node inside a line out of a plane frame's plane. The model cannot tell, so this follows from the
 * restraints that were typed for the beams.
 */
final class OutOfPlaneHolds {
    /** A crank sharper than this is a knee. */
    private static final double SHARP = Math.cos(Math.toRadians(20));

    /** A beam that meets a column slopes by less than 30°; a steeper bar is a brace. */
    private static final double LEVEL = 0.5;

    /** The least share of a column's force that a floor's beam brings it. */
    private static final double FLOOR_LOAD = 0.01;

    private final ConnectedStructure connected;

    /** The nodes at which a beam's flange is typed as held. */
    private final Set<String> onFloors = new HashSet<>();

    /** The nodes of the beams that have restraints anywhere. */
    private final Set<String> nearFloors = new HashSet<>();

    OutOfPlaneHolds(ConnectedStructure connected, List<BarLine> lines) {
        this.connected = connected;
        if (connected.structure().plane() == Structure.Plane.SPACE) {
            return;
        }
        for (BarLine line : lines) {
            if (line.isUpright()) {
                continue;
            }
            for (int node = 0; node <= line.last(); node++) {
                if (TypedHolds.isTyped(line, node, true) || TypedHolds.isTyped(line, node, false)) {
                    onFloors.add(line.name(node));
                }
                if (line.legsAt(node).stream()
                        .anyMatch(leg -> leg.member().restraints().holdsAFlange())) {
                    nearFloors.add(line.name(node));
                }
            }
        }
    }

    Optional<Reason> inside(NodeInPlane spot) {
        boolean trusted = connected.settings().get(RunSettings.HOLDS) == RunSettings.Holds.LIKELY;
        boolean near = nearFloors.contains(spot.name());
        boolean joint = isBeamOnColumn(spot);
        boolean stopsTwist = joint && (spot.line().isUpright() || isGripped(spot));
        if (stopsTwist && onFloors.contains(spot.name())) {
            return Optional.of(Reason.FLOOR);
        }
        boolean likely =
                (joint && trusted) || (stopsTwist && near) || isKnee(spot) || (isRidge(spot) && (near || trusted));
        return Optional.of(Reason.LIKELY).filter(unused -> likely);
    }

    /** The many slight cranks of an arch are no ridges. */
    private static boolean isRidge(NodeInPlane spot) {
        BarLine line = spot.line();
        return line.isCranked(spot.node())
                && IntStream.range(1, line.last()).filter(line::isCranked).count() == 1;
    }

    private static boolean isKnee(NodeInPlane spot) {
        BarLine line = spot.line();
        return line.isCranked(spot.node())
                && line.axes(line.leg(spot.node() - 1))
                                .x()
                                .dot(line.axes(line.leg(spot.node())).x())
                        < SHARP;
    }

    /** A beam that only rests on a hinged column can roll over on it. */
    private boolean isGripped(NodeInPlane spot) {
        return connected.crossing(spot.line(), spot.node()).stream()
                .anyMatch(bar -> connected.connections().isUpright(bar)
                        && bar.endAt(spot.name()).fixity().ry() > 0);
    }

    /** A node at which a beam and a column that reaches the ground meet. */
    private boolean isBeamOnColumn(NodeInPlane spot) {
        return connected.connections().standsStill(spot.name())
                && (!spot.line().isUpright()
                        || connected.crossing(spot.line(), spot.node()).stream()
                                .anyMatch(bar -> isFloorBeam(bar, spot)));
    }

    /** A rail or a tie brings the column next to no load. */
    private boolean isFloorBeam(Bar bar, NodeInPlane spot) {
        ForcesByBar forces = connected.forces();
        return connected.along(bar, Vector3.Z) < LEVEL
                && (!forces.hasForces(bar)
                        || forces.greatestAt(bar, spot.name(), Component.VZ)
                                > FLOOR_LOAD
                                        * spot.line().legsAt(spot.node()).stream()
                                                .mapToDouble(leg -> forces.greatest(leg.bar(), Component.N))
                                                .max()
                                                .orElseThrow());
    }
}
