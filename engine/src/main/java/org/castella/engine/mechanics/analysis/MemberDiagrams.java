package org.castella.engine.mechanics.analysis;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.mechanics.frame.BarSegment;
import org.castella.engine.mechanics.frame.BarStatics;
import org.castella.engine.mechanics.frame.BendingPlane;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMember;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SpanLoad;

/** Turns a solved frame into each member's force diagram and the loads along it. */
public final class MemberDiagrams {
    /** A step in the shear at a node below this share of the shear there is rounding. */
    private static final double LEAST_STEP = 1e-6;

    private final FrameMesh mesh;
    private final LoadsByCase frameLoads;
    private final double[] factors;
    private final FrameState state;

    public MemberDiagrams(FrameMesh mesh, LoadsByCase frameLoads, double[] factors, FrameState state) {
        this.mesh = mesh;
        this.frameLoads = frameLoads;
        this.factors = factors;
        this.state = state;
    }

    public Loading loading(FrameMember member, String combination, LimitState limitState, Loading.Origin origin) {
        List<Piece> pieces = new ArrayList<>();
        List<SpanLoad> loads = new ArrayList<>();
        List<FrameBar> bars = mesh.frame().barsOf(member);
        for (FrameBar bar : bars) {
            BarStatics statics = frameLoads.combined(bar, factors);
            for (BarSegment segment : mesh.segmentsOf(bar)) {
                addPieces(segment, statics, pieces);
            }
            if (bar.bar().tensionOnly()) {
                pieces.replaceAll(piece -> piece.from() < bar.from() ? piece : piece.withoutCompression());
            }
            for (int i = 0; i < factors.length; i++) {
                for (SpanLoad load : factors[i] == 0
                        ? List.<SpanLoad>of()
                        : frameLoads.cases().get(i).spanLoads(bar)) {
                    merge(load.times(factors[i]), loads);
                }
            }
        }
        ForceDiagram diagram = new ForceDiagram(pieces);
        for (int i = 1; i < bars.size(); i++) {
            addNodeLoad(bars.get(i), diagram, loads);
        }
        return new Loading(combination, limitState, diagram, origin, List.copyOf(loads));
    }

    private void addPieces(BarSegment segment, BarStatics statics, List<Piece> pieces) {
        Cubic[] own = segment.baseline(statics);
        int at = BarSegment.FORCES * segment.index();
        double[] forces = state.forces();
        double length = segment.length();
        for (int curve : new int[] {BarStatics.N, BarStatics.TORQUE}) {
            own[curve] = Cubic.constant(forces[at + curve] - own[curve].c0());
        }
        for (BendingPlane plane : BendingPlane.BOTH) {
            double first = state.bulges()[4 * segment.index() + 2 * plane.index()];
            double second = state.bulges()[4 * segment.index() + 2 * plane.index() + 1];
            double start = forces[at + plane.moments()];
            Cubic base = own[BarStatics.moment(plane)];
            own[BarStatics.moment(plane)] = new Cubic(
                    start - base.c0(),
                    (forces[at + plane.moments() + 1] - start) / length - base.c1() + second - first,
                    (first - 3 * second) / length,
                    2 * second / (length * length));
        }
        double[] breaks = statics.breaks();
        for (int piece = statics.pieceAfter(segment.from()); breaks[piece] < segment.to(); piece++) {
            double from = Math.max(breaks[piece], segment.from());
            Cubic[] sum = new Cubic[own.length];
            for (int curve = 0; curve < sum.length; curve++) {
                Cubic total = statics.curve(piece, curve, from).plus(own[curve].from(from - segment.from()));
                sum[curve] = total.isZero() ? Cubic.ZERO : total;
            }
            Cubic my = sum[BarStatics.moment(BendingPlane.WEB)];
            Cubic mz = sum[BarStatics.moment(BendingPlane.LATERAL)];
            pieces.add(new Piece(
                    from,
                    Math.min(breaks[piece + 1], segment.to()),
                    sum[BarStatics.N],
                    mz.slope(),
                    my.slope(),
                    sum[BarStatics.TORQUE],
                    my,
                    mz));
        }
    }

    /** Loads of several cases at one place and level are one load. */
    private static void merge(SpanLoad load, List<SpanLoad> loads) {
        for (int i = loads.size() - 1; i >= 0; i--) {
            if (loads.get(i).level() != load.level()) {
                continue;
            }
            if (load instanceof SpanLoad.Point a && loads.get(i) instanceof SpanLoad.Point b && a.x() == b.x()) {
                loads.set(i, new SpanLoad.Point(a.x(), a.force() + b.force(), a.level(), 0));
                return;
            }
            if (load instanceof SpanLoad.Spread a
                    && loads.get(i) instanceof SpanLoad.Spread b
                    && a.from() == b.from()
                    && a.to() == b.to()) {
                loads.set(
                        i, new SpanLoad.Spread(a.from(), a.to(), a.start() + b.start(), a.end() + b.end(), a.level()));
                return;
            }
        }
        loads.add(load);
    }

    /**
     * Adds the load that a node inside the member puts on it. It acts on the top flange, unless a support or another
     * bar pushes it up.
     */
    private void addNodeLoad(FrameBar after, ForceDiagram diagram, List<SpanLoad> loads) {
        Frame frame = mesh.frame();
        String node = after.first().node();
        double x = after.from();
        if (frame.barsAt(node).size() <= 2 && !frame.structure().supports().containsKey(node)) {
            double force = 0;
            for (int i = 0; i < factors.length; i++) {
                force -= factors[i]
                        * FrameState.vector(frameLoads.cases().get(i).nodal(), 6 * frame.number(node))
                                .dot(after.axes().z());
            }
            if (force != 0) {
                merge(new SpanLoad.Point(x, force, LoadLevel.TOP, 0), loads);
            }
            return;
        }
        double step = diagram.before(x).vz() - diagram.after(x).vz();
        for (SpanLoad load : loads) {
            step -= load instanceof SpanLoad.Point point && point.x() == x ? point.force() : 0;
        }
        if (Math.abs(step) > LEAST_STEP * (1 + Math.abs(diagram.at(x).vz()))) {
            merge(new SpanLoad.Point(x, step, step > 0 ? LoadLevel.TOP : LoadLevel.BOTTOM, 0), loads);
        }
    }
}
