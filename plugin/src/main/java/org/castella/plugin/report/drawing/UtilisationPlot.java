package org.castella.plugin.report.drawing;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;

/** Plots the utilisation along a member. The marks' shapes tell openings, posts and sections apart. */
public final class UtilisationPlot {
    private static final double HIGHEST_UTILISATION = 2;

    private UtilisationPlot() {}

    /** A mark for the worst deciding check at each place; nothing when there is none. */
    public static Markup of(MemberResult result) {
        LengthScale span = LengthScale.of(result.member());
        Optional<Check> governing = result.governing();
        if (governing.isEmpty()) {
            return Markup.NONE;
        }
        double most = Math.min(HIGHEST_UTILISATION, Math.max(1, governing.get().utilisation()));
        Scale y = new Scale(0, most, 112, 22);
        Svg svg = new Svg(136, "Utilisation along the member");
        for (double level = 0.5; level <= most; level += 0.5) {
            svg.line(level == 1 ? "limit" : "grid", LengthScale.LEFT, y.at(level), span.right(), y.at(level));
            svg.text("faint end", LengthScale.LEFT - 7, y.at(level) + 4, Numbers.fixed(level, 1));
        }
        span.axis(svg, y.at(0));
        Map<String, Check> worst = new LinkedHashMap<>();
        result.checks().stream()
                .filter(Check::decides)
                .sorted(Comparator.comparingDouble(check -> -check.utilisation()))
                .forEach(
                        check -> worst.putIfAbsent(check.place().kind() + " " + Math.round(span.at(check.x())), check));
        Map<UtilisationBand, Svg.Trace> marks = new EnumMap<>(UtilisationBand.class);
        Svg.Trace bars = Svg.trace();
        for (Check check : worst.values()) {
            double x = span.at(check.x());
            double at = y.at(Math.min(most, check.utilisation()));
            Svg.Trace trace = marks.computeIfAbsent(UtilisationBand.of(check), band -> Svg.trace());
            switch (check.place().kind()) {
                case OPENING -> trace.circle(x, at, 3.8);
                case POST, END_POST -> trace.box(x - 3.2, at - 3.2, x + 3.2, at + 3.2);
                case BAR ->
                    bars.from(x - 2.5, at).to(x + 2.5, at).from(x, at - 2.5).to(x, at + 2.5);
                case MEMBER, JOINT ->
                    trace.from(x, at - 4.6)
                            .to(x + 4.4, at + 3.2)
                            .to(x - 4.4, at + 3.2)
                            .close();
            }
        }
        svg.path("cross", bars);
        marks.forEach((band, trace) -> svg.path("mark " + band.style(), trace));
        Check check = governing.get();
        String label =
                Numbers.utilisation(check.utilisation()) + " " + check.id().id();
        svg.label(
                check.fails() ? "figure over" : "figure",
                Math.max(span.at(check.x()), LengthScale.LEFT + Svg.widthOf(label) / 2),
                y.at(Math.min(most, check.utilisation())) - 8,
                label);
        svg.text("name start", 0, 12, "Utilisation");
        return svg.done();
    }
}
