package org.castella.engine.rules.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.frame.ColumnsAndBeams;
import org.castella.engine.mechanics.frame.FrameMesh;
import org.castella.engine.mechanics.frame.FrameState;
import org.castella.engine.mechanics.frame.JunctionSpan;
import org.castella.engine.model.structure.Vector3;
import org.jspecify.annotations.Nullable;

/**
 * α_cr by EN 1993-1-1, 5.2.1(4)B, from each column's drift under horizontal forces in proportion to the vertical ones.
 */
final class SwayFormula {
    static final double NOTIONAL = 1.0 / 200;
    /** The sine of a slope of 1 in 2. */
    private static final double SHALLOW = 1 / Math.sqrt(5) + 1e-6;
    /** Eq. 5.3, λ ≥ 0.3 √(A f_y / N_Ed), as a share of the Euler load. */
    private static final double SIGNIFICANT = 0.09;

    private final FrameMesh mesh;
    private final String breach;
    private final @Nullable Term factor;

    SwayFormula(ColumnsAndBeams skeleton, FrameMesh mesh, FrameState state, Map<Vector3, FrameState> leaning) {
        this.mesh = mesh;
        List<JunctionSpan> compressed = skeleton.columns().stream()
                .filter(column -> column.compression(mesh, state) > 0)
                .toList();
        JunctionSpan worst = null;
        double most = 1e-9;
        for (Map.Entry<Vector3, FrameState> effect : leaning.entrySet()) {
            for (JunctionSpan column : compressed) {
                double tilt = Math.abs(
                                column.drift(skeleton.frame(), effect.getValue().movements())
                                        .dot(effect.getKey()))
                        / column.height(skeleton.frame());
                if (tilt > most * (1 + 1e-9)) {
                    most = tilt;
                    worst = column;
                }
            }
        }
        breach = worst == null ? "" : firstBreach(skeleton, state);
        factor = worst == null ? null : alphaCr(worst, worst.height(skeleton.frame()), most);
    }

    /** Eq. 5.2, given how far the column tilts for each radian that the loads lean. */
    private Term alphaCr(JunctionSpan column, double height, double tilt) {
        Term h = Term.given(
                "h_s",
                height,
                Unit.MM,
                "storey of column " + column.owner().member().name());
        Term drift =
                Term.given("delta_H", tilt * NOTIONAL * height, Unit.MM, "its drift under 1/200 of the vertical loads");
        return h.over(drift.times(200))
                .named(
                        "alpha_cr,sway",
                        Unit.NONE,
                        breach.isEmpty()
                                ? "EN 1993-1-1, 5.2.1(4)B, whose conditions are met"
                                : "EN 1993-1-1, 5.2.1(4)B, which does not apply: " + breach);
    }

    private String firstBreach(ColumnsAndBeams skeleton, FrameState state) {
        return skeleton.beams().stream()
                .map(beam -> breach(beam, state))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Infinite when no compressed column drifts. */
    double value() {
        return factor == null ? Double.POSITIVE_INFINITY : factor.value();
    }

    Optional<Term> term() {
        return Optional.ofNullable(factor);
    }

    /** The condition that the frame does not meet; empty when it meets both. */
    String breach() {
        return breach;
    }

    private String breach(ColumnsAndBeams.Beam beam, FrameState state) {
        String name = beam.span().owner().member().name();
        if (Math.abs(beam.span().head().axes().x().z()) > SHALLOW) {
            return name + " is steeper than 1 in 2";
        }
        return beam.span().compression(mesh, state) >= SIGNIFICANT * beam.euler()
                ? "the compression in " + name + " is significant"
                : "";
    }
}
