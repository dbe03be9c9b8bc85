package org.castella.engine.rules.aluminium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.material.Aluminium;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.result.Chart;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.rules.strut.Euler;
import org.castella.engine.rules.tube.TubeForces;

/** Đuričić's design chart: a strut's resistance against its buckling length, under the ceilings of its welded ends and its joint. */
final class StrutChart {
    private static final int STEPS = 40;

    private StrutChart() {}

    /** The chart also shows the wall to try next: 1 mm thicker if the member fails, else 1 mm thinner. */
    static Chart of(AluminiumStrut strut, CircularTube shape, Aluminium alloy, List<Check> checks) {
        List<Chart.Point> loads = strut.subject().uls().stream()
                .filter(loading -> TubeForces.compression(loading.diagram()) > 0)
                .map(loading -> new Chart.Point(
                        Math.max(
                                strut.length(loading, true).value(),
                                strut.length(loading, false).value()),
                        Unit.KN.shown(TubeForces.compression(loading.diagram())),
                        loading.combination()))
                .toList();
        Chart.Point greatest = Collections.max(loads, Comparator.comparingDouble(Chart.Point::y));
        double longest = 1.5 * loads.stream().mapToDouble(Chart.Point::x).max().orElseThrow();
        List<Chart.Series> series = new ArrayList<>();
        for (double wall : new double[] {shape.t(), shape.t() + (checks.stream().anyMatch(Check::fails) ? 1 : -1)}) {
            if (wall == shape.t() || (wall >= 1 && 2 * wall < shape.d())) {
                CircularTube other = new CircularTube(shape.d(), wall, shape.coldFormed());
                series.add(new Chart.Series(
                        other.name(),
                        true,
                        curve(new AluminiumTube(other, alloy, strut.subject().settings()), longest)));
            }
        }
        if (alloy.isWelded()) {
            series.add(ceiling("Welded end", strut.tube().axial(true, true).value(), longest));
        }
        checks.stream()
                .filter(check -> check.id().equals(CheckId.JOINT_CHORD_FACE))
                .max(Comparator.comparingDouble(Check::utilisation))
                .ifPresent(check -> series.add(ceiling("Chord face", check.resistance(), longest)));
        series.add(new Chart.Series("Greatest compression", false, List.of(greatest)));
        return new Chart(
                "Design chart of the strut, with pinned ends",
                "Buckling length (mm)",
                "Resistance (kN)",
                List.copyOf(series));
    }

    private static List<Chart.Point> curve(AluminiumTube tube, double longest) {
        return IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> longest * i / STEPS)
                .mapToObj(length -> {
                    Term critical = Euler.force(tube.stiffness(), Term.number(length));
                    return Chart.Point.of(
                            length,
                            Unit.KN.shown(tube.chi(tube.slenderness(critical), "")
                                    .times(tube.axial(true, false))
                                    .value()));
                })
                .toList();
    }

    private static Chart.Series ceiling(String name, double force, double longest) {
        return new Chart.Series(
                name,
                true,
                List.of(Chart.Point.of(0, Unit.KN.shown(force)), Chart.Point.of(longest, Unit.KN.shown(force))));
    }
}
