package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.model.structure.Vector3;

/** The part of a bar's exported forces that lies between two of its stations. */
final class ForcesOfPart {
    /** Positions are printed to the centimetre at worst. */
    private static final double NEAR = 6;

    private ForcesOfPart() {}

    /** The rows at the station nearest to a point; none if it is not near. */
    static List<Station> rowsAt(List<Station> stations, double x) {
        double least = stations.stream()
                .mapToDouble(row -> Math.abs(row.x() - x))
                .min()
                .orElse(0);
        return stations.stream()
                .filter(row -> least <= NEAR && Math.abs(row.x() - x) <= least + Interval.ONE_POINT)
                .toList();
    }

    /** Of a jump at a cut, each side goes to its own part. An envelope's rows have no order, so both parts take them all. */
    static ExportedCase between(ExportedCase whole, double from, double to, double length) {
        List<Station> all = whole.stations().along(length);
        List<Station> first = from > 0 ? rowsAt(all, from) : List.of();
        List<Station> last = to < length ? rowsAt(all, to) : List.of();
        boolean concurrent = whole.form() == ExportedCase.Form.CONCURRENT;
        Stations own = new Stations();
        first.stream().skip(concurrent ? Math.max(0, first.size() - 1) : 0).forEach(row -> own.addAt(0, row.forces()));
        all.stream()
                .filter(row -> (from == 0 || row.x() > from) && (to == length || row.x() < to))
                .filter(row -> !first.contains(row) && !last.contains(row))
                .forEach(row -> own.addAt(row.x() - from, row.forces()));
        last.stream().limit(concurrent ? 1 : last.size()).forEach(row -> own.addAt(to - from, row.forces()));
        return new ExportedCase(whole.name(), whole.limitState(), whole.form(), own);
    }

    static StatedLoads between(StatedLoads whole, double from, double to) {
        Map<String, List<StatedLoads.BarLoad>> byCase = new LinkedHashMap<>();
        whole.byCase().forEach((name, loads) -> {
            List<StatedLoads.BarLoad> own = new ArrayList<>();
            for (StatedLoads.BarLoad load : loads) {
                if (load instanceof StatedLoads.Point point && point.x() > from + NEAR && point.x() < to - NEAR) {
                    own.add(new StatedLoads.Point(point.x() - from, point.force(), point.moment()));
                } else if (load instanceof StatedLoads.Spread spread && spread.from() < to && spread.to() > from) {
                    double start = Math.max(from, spread.from());
                    double end = Math.min(to, spread.to());
                    own.add(new StatedLoads.Spread(start - from, end - from, at(spread, start), at(spread, end)));
                }
            }
            byCase.put(name, own);
        });
        return new StatedLoads(byCase, whole.definitions());
    }

    private static Vector3 at(StatedLoads.Spread spread, double x) {
        return spread.start().plus(spread.rise().times(x - spread.from()));
    }
}
