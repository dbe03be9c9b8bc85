package org.castella.engine.mechanics.vierendeel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.castella.engine.mechanics.vierendeel.VierendeelLayout.Bay;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.jspecify.annotations.Nullable;

/**
 * Shares the loads that a member's force diagram implies between the chords of each bay. A chord's share is given as
 * the forces that it would cause in a cantilever from the bay's far end. Loads across the member go to the top chord,
 * unless they are known to hang from the bottom flange. Axial loads, and any change of moment that is not due to shear,
 * are shared as a pair of axial forces.
 */
final class BayLoads {
    private static final Piece NOTHING_HUNG = inPlane(0, 0, Cubic.ZERO, Cubic.ZERO, Cubic.ZERO);

    private final VierendeelLayout layout;
    private final List<Piece> whole;
    private final @Nullable ForceDiagram hanging;
    private int next;
    private InternalForces reached;
    private InternalForces hungSoFar = InternalForces.ZERO;

    private BayLoads(VierendeelLayout layout, ForceDiagram diagram, List<SpanLoad> known) {
        this.layout = layout;
        List<SpanLoad> below =
                known.stream().filter(load -> load.level() == LoadLevel.BOTTOM).toList();
        hanging = below.isEmpty()
                ? null
                : SimpleBeam.loading("", LimitState.ULS, diagram.length(), 0, below)
                        .diagram();
        whole = (hanging == null ? diagram : diagram.plus(hanging.times(0))).pieces();
        reached = whole.get(0).at(0);
        if (hanging != null) {
            hungSoFar = hanging.after(0);
        }
    }

    /** The forces from each bar's own loads; empty for a bar that has none. */
    static List<List<Piece>> of(VierendeelLayout layout, ForceDiagram diagram, List<SpanLoad> known) {
        BayLoads loads = new BayLoads(layout, diagram, known);
        List<List<Piece>> own =
                new ArrayList<>(Collections.nCopies(layout.elements().size(), List.of()));
        layout.bays().forEach(bay -> loads.share(bay, own));
        return own;
    }

    private void share(Bay bay, List<List<Piece>> own) {
        InternalForces start = reached;
        InternalForces hungStart = hungSoFar;
        List<Piece> top = new ArrayList<>(1);
        List<Piece> bottom = new ArrayList<>(1);
        double carried = 0;
        for (double from = bay.from(); from < bay.to(); ) {
            while (next < whole.size() - 1 && whole.get(next).to() < from + ForceDiagram.SAME_POINT) {
                next++;
            }
            Piece piece = whole.get(next);
            double to =
                    next == whole.size() - 1 || piece.to() > bay.to() - ForceDiagram.SAME_POINT ? bay.to() : piece.to();
            Piece added = since(start, bay, piece, from, to);
            Cubic couple = unexplained(piece, from)
                    .plus(Cubic.constant(carried + piece.my().at(from - piece.from()) - reached.my()));
            carried = couple.at(to - from);
            reached = piece.at(to);
            Piece hung = NOTHING_HUNG;
            if (hanging != null) {
                hung = since(
                        hungStart, bay, Piece.between(from, hanging.after(from), to, hanging.before(to)), from, to);
                hungSoFar = hanging.before(to);
            }
            if (bay.isSolid()) {
                top.add(added);
            } else {
                double lever = layout.lever(bay);
                double share = (layout.element(bay.top()).start().z() - layout.axis()) / lever;
                Cubic lower = added.n().times(share).plus(couple.times(1 / lever));
                bottom.add(inPlane(added.from(), added.to(), lower, hung.vz(), hung.my()));
                top.add(inPlane(
                        added.from(),
                        added.to(),
                        less(added.n(), lower),
                        less(added.vz(), hung.vz()),
                        less(less(added.my(), hung.my()), couple)));
            }
            from = to;
        }
        own.set(bay.bottom(), bottom);
        own.set(bay.top(), top);
    }

    /** The growth of the moment from a point on that the shear does not account for, as in an envelope. */
    private static Cubic unexplained(Piece piece, double from) {
        Cubic m = piece.my().from(from - piece.from());
        Cubic v = piece.vz().from(from - piece.from());
        return new Cubic(0, m.c1() - v.c0(), m.c2() - v.c1() / 2, m.c3() - v.c2() / 3);
    }

    /** What a part of a piece holds beyond the forces that entered the bay. */
    private static Piece since(InternalForces start, Bay bay, Piece piece, double from, double to) {
        double s = from - piece.from();
        double entered = from - bay.from();
        return inPlane(
                entered,
                to - bay.from(),
                less(piece.n().from(s), Cubic.ZERO, start.n()),
                less(piece.vz().from(s), Cubic.ZERO, start.vz()),
                less(piece.my().from(s), new Cubic(start.my() + start.vz() * entered, start.vz(), 0, 0)));
    }

    static Piece inPlane(double from, double to, Cubic n, Cubic v, Cubic m) {
        return new Piece(from, to, n, Cubic.ZERO, v, Cubic.ZERO, m, Cubic.ZERO);
    }

    private static Cubic less(Cubic a, Cubic b) {
        return b.isZero() ? a : less(a, b, 0);
    }

    private static Cubic less(Cubic a, Cubic b, double constant) {
        return new Cubic(a.c0() - b.c0() - constant, a.c1() - b.c1(), a.c2() - b.c2(), a.c3() - b.c3());
    }
}
