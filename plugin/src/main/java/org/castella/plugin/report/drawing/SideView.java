package org.castella.plugin.report.drawing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.member.OpeningShape;
import org.castella.engine.result.Check;
import org.castella.engine.result.MemberResult;
import org.castella.engine.result.Place;

/** Where a member stands in a drawing from the side. The elevation and the Vierendeel drawing share it. */
record SideView(MemberResult result, LengthScale span, double half) {
    private static final double ABOVE = 30;
    private static final double LEAST_DEPTH = 4;
    private static final int CURVE_STEPS = 8;

    static SideView of(MemberResult result) {
        LengthScale span = LengthScale.of(result.member());
        return new SideView(
                result,
                span,
                Math.max(LEAST_DEPTH, span.size(result.member().section().depth())) / 2);
    }

    double middle() {
        return ABOVE + half;
    }

    double z(double aboveMiddle) {
        return middle() - span.size(aboveMiddle);
    }

    /** The worst deciding check at each place, worst first, so that it is the lesser labels that give way. */
    List<Check> worstByPlace(Set<Place.Kind> kinds) {
        Set<String> seen = new HashSet<>();
        return result.checks().stream()
                .filter(check -> check.decides() && kinds.contains(check.place().kind()))
                .sorted(Comparator.comparingDouble(check -> -check.utilisation()))
                .filter(check -> seen.add(check.place().label()))
                .toList();
    }

    static String hint(Check check) {
        return check.place().label() + ": " + Numbers.utilisation(check.utilisation()) + ", "
                + check.id().title();
    }

    void holes(Svg svg, String style) {
        Svg.Trace open = Svg.trace();
        Svg.Trace filled = Svg.trace();
        result.member().web().cells().forEach(cell -> outline(cell.filled() ? filled : open, cell));
        svg.path(style, open);
        svg.path("infill", filled);
    }

    void outline(Svg.Trace trace, Opening cell) {
        if (cell.shape() == OpeningShape.CIRCULAR) {
            trace.circle(span.at(cell.x()), z(cell.offset()), span.size(cell.height()) / 2);
            return;
        }
        double curved = switch (cell.shape()) {
            case RECTANGULAR -> cell.cornerRadius();
            case CIRCULAR, ELONGATED -> cell.height() / 2;
            case HEXAGONAL, SINUSOIDAL -> (cell.length() - cell.flat()) / 2;
        };
        int steps = curved == 0 || cell.shape() == OpeningShape.HEXAGONAL ? 1 : CURVE_STEPS;
        for (int corner = 0; corner < 4; corner++) {
            for (int i = 0; i <= steps; i++) {
                double share = (corner % 2 == 0 ? i : steps - i) / (double) steps;
                double distance = cell.length() / 2 - curved * (1 - Math.cos(share * Math.PI / 2));
                trace.to(
                        span.at(cell.x() + (corner == 1 || corner == 2 ? distance : -distance)),
                        z(cell.offset() + (corner < 2 ? 0.5 : -0.5) * cell.heightAt(distance)));
            }
        }
        trace.close();
    }
}
