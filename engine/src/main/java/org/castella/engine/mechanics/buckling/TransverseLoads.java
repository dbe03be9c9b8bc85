package org.castella.engine.mechanics.buckling;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.jspecify.annotations.Nullable;

/** The loads across a member, each at the level where it is known or safely taken to act. */
public final class TransverseLoads {
    /** A step in the shear below this share of the largest shear is rounding. */
    private static final double LEAST_STEP = 1e-3;

    /** A load this near a restraint, in mm, comes through it. */
    private static final double SAME_PLACE = 1;

    private TransverseLoads() {}

    /**
     * The stated loads, and those that only the shear diagram shows, such as a support between the ends or the load on a
     * free tip. These press on a flange, which is the worse for buckling, unless they lift a top flange where it is held or hung.
     */
    public static List<SpanLoad> of(Member member, Loading loading) {
        Restraints.Flange top = member.restraints().top();
        List<SpanLoad> loads = new ArrayList<>();
        List<SpanLoad> known = loading.knownLoads();
        if (known != null) {
            loads.addAll(known);
        } else {
            boolean lifted = top.continuous() || !top.at().isEmpty();
            for (SpanLoad load : loading.loads()) {
                if (load instanceof SpanLoad.Spread spread) {
                    LoadLevel level = lifted || spread.start() + spread.end() >= 0 ? LoadLevel.TOP : LoadLevel.BOTTOM;
                    loads.add(new SpanLoad.Spread(spread.from(), spread.to(), spread.start(), spread.end(), level));
                }
            }
        }
        ForceDiagram diagram = loading.diagram();
        double least =
                Math.max(1, LEAST_STEP * Math.abs(diagram.peak(Component.VZ).value()));
        double before = 0;
        for (Piece piece : diagram.pieces()) {
            if (piece.from() > 0 || member.restraints().start() == Restraints.End.FREE) {
                addStep(loads, known, top, piece.from(), before - piece.vz().at(0), least);
            }
            before = piece.vz().at(piece.length());
        }
        if (member.restraints().end() == Restraints.End.FREE) {
            addStep(loads, known, top, diagram.length(), before, least);
        }
        loads.replaceAll(load -> load instanceof SpanLoad.Point point ? onItsSeat(member, point) : load);
        return loads;
    }

    /**
     * The loads for M_cr. One on the head of a free post is replaced by the larger load on the top flange that would
     * overturn the member as much.
     */
    public static List<SpanLoad> overturning(Member member, Loading loading) {
        return of(member, loading).stream()
                .map(load -> {
                    double times = load instanceof SpanLoad.Point point && point.force() > 0
                            ? member.web()
                                    .seatAt(point.x())
                                    .map(seat ->
                                            2 * seat.height() / member.section().depth())
                                    .orElse(0.0)
                            : 0;
                    return times > 1 ? load.times(times) : load;
                })
                .toList();
    }

    /** A hanger pulls on the flange that it comes from. */
    private static SpanLoad onItsSeat(Member member, SpanLoad.Point load) {
        LoadLevel pulled = load.force() < 0 ? LoadLevel.TOP : LoadLevel.BOTTOM;
        return member.web()
                        .seatAt(load.x())
                        .filter(seat -> seat.side() == pulled)
                        .isPresent()
                ? new SpanLoad.Point(load.x(), load.force(), pulled, load.bearing())
                : load;
    }

    private static void addStep(
            List<SpanLoad> loads,
            @Nullable List<SpanLoad> known,
            Restraints.Flange top,
            double x,
            double step,
            double least) {
        if (Math.abs(step) <= least) {
            return;
        }
        if (known != null
                && known.stream()
                        .anyMatch(load ->
                                load instanceof SpanLoad.Point point && Math.abs(point.x() - x) <= SAME_PLACE)) {
            return;
        }
        boolean onTop = step > 0 || top.at().stream().anyMatch(at -> Math.abs(at - x) <= SAME_PLACE);
        loads.add(new SpanLoad.Point(x, step, onTop ? LoadLevel.TOP : LoadLevel.BOTTOM, 0));
    }
}
