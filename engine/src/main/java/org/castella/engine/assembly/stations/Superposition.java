package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;

/** Adds up load cases at their stations, so that the sum is rebuilt like an exported combination. */
final class Superposition {
    private Superposition() {}

    /** A case's stations from end to end, with its factor. */
    record Share(List<Station> stations, double factor) {}

    static List<Station> of(List<Share> shares, double length, Rounding rounding) {
        double[] places = places(shares.get(0));
        boolean alike = shares.stream().allMatch(share -> Arrays.equals(places(share), places));
        double[] xs = alike
                ? places
                : shares.stream()
                        .flatMapToDouble(share -> Arrays.stream(places(share)))
                        .sorted()
                        .distinct()
                        .flatMap(x -> DoubleStream.of(x, x))
                        .toArray();
        List<Station> sum = new ArrayList<>(Arrays.stream(xs)
                .mapToObj(x -> new Station(x, InternalForces.ZERO))
                .toList());
        for (Share share : shares) {
            ForceDiagram diagram = alike
                    ? null
                    : ConcurrentDiagrams.diagrams(share.stations(), length, rounding, "", new GravestNotes())
                            .get(0);
            for (int i = 0; i < xs.length; i++) {
                InternalForces own = diagram == null
                        ? share.stations().get(i).forces()
                        : i % 2 == 0 ? diagram.before(xs[i]) : diagram.after(xs[i]);
                sum.set(i, new Station(xs[i], sum.get(i).forces().plus(own.times(share.factor()))));
            }
        }
        return sum;
    }

    private static double[] places(Share share) {
        return share.stations().stream().mapToDouble(Station::x).toArray();
    }
}
