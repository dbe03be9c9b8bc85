package org.castella.engine.model.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/** The forces in a simply supported beam, by statics. */
public final class SimpleBeam {
    private SimpleBeam() {}

    /** Under one uniform load on the top flange, in N/mm. */
    public static Loading uniform(String combination, LimitState limitState, double span, double load) {
        return loading(
                combination, limitState, span, 0, List.of(new SpanLoad.Spread(0, span, load, load, LoadLevel.TOP)));
    }

    /** Under span loads and a constant axial force, positive in tension. */
    public static Loading loading(
            String combination, LimitState limitState, double span, double axial, List<SpanLoad> loads) {
        TreeSet<Double> ends = new TreeSet<>(List.of(0.0, span));
        for (SpanLoad load : loads) {
            if (load instanceof SpanLoad.Spread spread) {
                ends.addAll(List.of(spread.from(), spread.to()));
            } else if (load instanceof SpanLoad.Point point) {
                ends.add(point.x());
            }
        }
        double reaction = -moment(loads, span).at(0) / span;
        List<Piece> pieces = new ArrayList<>();
        double from = 0;
        for (double to : ends) {
            if (to - from > ForceDiagram.SAME_POINT) {
                Cubic my = moment(loads, from).plus(new Cubic(reaction * from, reaction, 0, 0));
                pieces.add(
                        new Piece(from, to, Cubic.constant(axial), Cubic.ZERO, my.slope(), Cubic.ZERO, my, Cubic.ZERO));
                from = to;
            }
        }
        return new Loading(
                combination, limitState, new ForceDiagram(pieces), Loading.Origin.FIRST_ORDER, List.copyOf(loads));
    }

    /** The moment of the loads up to and just beyond x, by Macaulay's brackets. */
    private static Cubic moment(List<SpanLoad> loads, double x) {
        Cubic moment = Cubic.ZERO;
        for (SpanLoad load : loads) {
            if (load instanceof SpanLoad.Spread spread) {
                double rise = (spread.end() - spread.start()) / (spread.to() - spread.from());
                moment = moment.plus(bracket(new Cubic(0, 0, -spread.start() / 2, -rise / 6), x - spread.from()))
                        .plus(bracket(new Cubic(0, 0, spread.end() / 2, rise / 6), x - spread.to()));
            } else if (load instanceof SpanLoad.Point point) {
                moment = moment.plus(bracket(new Cubic(0, -point.force(), 0, 0), x - point.x()));
            }
        }
        return moment;
    }

    private static Cubic bracket(Cubic curve, double past) {
        return past < -ForceDiagram.SAME_POINT ? Cubic.ZERO : curve.from(past);
    }
}
