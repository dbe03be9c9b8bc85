package org.castella.engine.rules.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.Frame;
import org.castella.engine.mechanics.frame.FrameBar;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.model.structure.Vector3;

/** The sway imperfection of one combination, EN 1993-1-1, 5.3.2(3)a. */
final class SwayImperfection {
    /** EN 1993-1-1, 5.3.2(4)B: from this ratio of horizontal to vertical load, the imperfection may be disregarded. */
    private static final double WINDY = 0.15;
    /** From this ratio, the horizontal load says which way the frame leans. */
    private static final double LEADING = 0.01;
    /** Supports within this distance, in mm, of one line are a row. */
    private static final double ROW = 500;

    private final ColumnsAndBeams skeleton;
    private final Map<String, Double> columnLoads = new LinkedHashMap<>();
    private final Vector3 horizontal;
    private final double vertical;
    private final boolean loaded;
    private final FrameMesh mesh;
    private final FrameState state;

    SwayImperfection(ColumnsAndBeams skeleton, FrameMesh mesh, FrameState state) {
        this.skeleton = skeleton;
        this.mesh = mesh;
        this.state = state;
        Frame frame = skeleton.frame();
        Vector3 pushed = Vector3.ZERO;
        double pressed = 0;
        for (String node : frame.structure().supports().keySet()) {
            if (frame.nodes().containsKey(node)) {
                Vector3 reaction = FrameState.vector(state.unbalanced(), 6 * frame.number(node));
                for (Vector3 axis : frame.swayAxes()) {
                    pushed = pushed.minus(axis.times(reaction.dot(axis)));
                }
                pressed += Math.max(0, reaction.z());
                if (frame.barsAt(node).stream().anyMatch(FrameBar::isColumn)) {
                    columnLoads.put(node, reaction.z());
                }
            }
        }
        horizontal = pushed;
        vertical = pressed;
        loaded = skeleton.columns().stream().anyMatch(column -> column.compression(mesh, state) > 0);
    }

    /**
     * The directions in which the frame must be leant, each by itself; zero stands for upright.
     *
     * @param sensitive second-order effects matter, so a lean across the wind does too
     */
    List<Vector3> directions(boolean sensitive) {
        if (!loaded) {
            return List.of(Vector3.ZERO);
        }
        boolean led = horizontal.length() > LEADING * vertical;
        List<Vector3> directions = new ArrayList<>();
        if (led) {
            directions.add(horizontal.length() >= WINDY * vertical ? Vector3.ZERO : horizontal.unit());
        }
        for (Vector3 axis : skeleton.frame().swayAxes()) {
            double along = horizontal.dot(axis);
            if (!led || (sensitive && Math.abs(along) <= LEADING * vertical / 2)) {
                double sense = along < -1e-6 * vertical ? -1 : 1;
                directions.addAll(List.of(axis.times(sense), axis.times(-sense)));
            }
        }
        return directions;
    }

    /** Eq. 5.5, with the fewest columns of any row along the direction. */
    Term angle(Vector3 direction) {
        Frame frame = skeleton.frame();
        DoubleSummaryStatistics levels = frame.bars().stream()
                .filter(this::isStrained)
                .flatMap(bar -> bar.bar().nodes())
                .mapToDouble(node -> frame.place(node).z())
                .summaryStatistics();
        Term h = Term.given("h", levels.getMax() - levels.getMin(), Unit.MM, "height of the structure");
        long fewest = frame.swayAxes().stream()
                .filter(axis -> Math.abs(axis.dot(direction)) > 1e-3)
                .mapToLong(this::columnsInRow)
                .min()
                .orElse(1);
        Term m = Term.given("m", (double) fewest, Unit.NONE, "columns in a row with at least half the mean load");
        Term alphaH = Term.number(2)
                .over(h.over(1000).sqrt())
                .max(Term.number(2).over(3))
                .min(1)
                .named("alpha_h", Unit.NONE);
        Term alphaM =
                Term.number(1).plus(Term.number(1).over(m)).times(0.5).sqrt().named("alpha_m", Unit.NONE);
        return alphaH.times(alphaM).over(200).named("phi", Unit.NONE, "sway imperfection, EN 1993-1-1, 5.3.2(3)");
    }

    /** A mast or a hanger that carries nothing does not make the structure higher. */
    private boolean isStrained(FrameBar bar) {
        return !skeleton.isLoose(bar)
                || mesh.segmentsOf(bar).stream()
                        .anyMatch(segment -> Math.abs(state.meanAxial(segment)) > LEADING * vertical);
    }

    private long columnsInRow(Vector3 axis) {
        Map<Long, List<Double>> rows = new HashMap<>();
        columnLoads.forEach((node, load) -> rows.computeIfAbsent(
                        Math.round(skeleton.frame().place(node).dot(Vector3.Z.cross(axis)) / ROW),
                        row -> new ArrayList<>())
                .add(load));
        return Math.max(
                1,
                rows.values().stream()
                        .mapToLong(row -> {
                            double mean = row.stream()
                                    .mapToDouble(load -> load)
                                    .average()
                                    .orElseThrow();
                            return row.stream()
                                    .filter(load -> load > 0 && load >= mean / 2)
                                    .count();
                        })
                        .min()
                        .orElse(1));
    }
}
