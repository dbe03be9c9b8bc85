package org.castella.engine.assembly.stations;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.Piece;

/** Rebuilds by equilibrium the diagrams of forces that act together, as those of one combination do. */
final class ConcurrentDiagrams {
    private ConcurrentDiagrams() {}

    /** One diagram, or one for each way to read the stations; the first passes through every exported moment. */
    static List<ForceDiagram> diagrams(
            List<Station> stations, double length, Rounding rounding, String name, GravestNotes remarks) {
        List<Interval> intervals = Interval.between(stations, length);
        InferredLoads major = new InferredLoads(intervals, Component.VZ, Component.MY, rounding);
        InferredLoads minor = new InferredLoads(intervals, Component.VY, Component.MZ, rounding);
        Set<InferredLoads.Reading> readings = EnumSet.of(InferredLoads.Reading.SPREAD);
        for (InferredLoads plane : List.of(major, minor)) {
            plane.addReadingsTo(readings);
            plane.remark(name, remarks);
        }
        List<ForceDiagram> diagrams = new ArrayList<>();
        for (InferredLoads.Reading reading : readings) {
            List<Piece> pieces = new ArrayList<>();
            for (int i = 0; i < intervals.size(); i++) {
                addPieces(intervals.get(i), major.curves(i, reading), minor.curves(i, reading), pieces);
            }
            diagrams.add(new ForceDiagram(pieces));
        }
        return diagrams;
    }

    /** The other reading of too few stations: each load that could be a point load is one. */
    static ForceDiagram lumped(List<Station> stations, double length, Rounding rounding, double leastIntensity) {
        List<Interval> intervals = Interval.between(stations, length);
        InferredLoads major = new InferredLoads(intervals, Component.VZ, Component.MY, rounding);
        InferredLoads minor = new InferredLoads(intervals, Component.VY, Component.MZ, rounding);
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < intervals.size(); i++) {
            addPieces(intervals.get(i), major.lumped(i, leastIntensity), minor.lumped(i, leastIntensity), pieces);
        }
        return new ForceDiagram(pieces);
    }

    private static void addPieces(
            Interval in, List<PlaneInterval.Curve> major, List<PlaneInterval.Curve> minor, List<Piece> pieces) {
        Cubic n = Cubic.line(in.start().n(), in.end().n(), in.length());
        Cubic mx = Cubic.line(in.start().mx(), in.end().mx(), in.length());
        double majorLoad = major.get(major.size() - 1).from();
        double minorLoad = minor.get(minor.size() - 1).from();
        double from = 0;
        for (double to : new double[] {Math.min(majorLoad, minorLoad), Math.max(majorLoad, minorLoad), in.length()}) {
            if (to - from > ForceDiagram.SAME_POINT) {
                PlaneInterval.Curve z = major.get((from + to) / 2 > majorLoad ? major.size() - 1 : 0);
                PlaneInterval.Curve y = minor.get((from + to) / 2 > minorLoad ? minor.size() - 1 : 0);
                pieces.add(new Piece(
                        in.from() + from,
                        to == in.length() ? in.to() : in.from() + to,
                        moved(n, from),
                        moved(y.shear(), from - y.from()),
                        moved(z.shear(), from - z.from()),
                        moved(mx, from),
                        moved(z.moment(), from - z.from()),
                        moved(y.moment(), from - y.from())));
                from = to;
            }
        }
    }

    private static Cubic moved(Cubic curve, double origin) {
        return origin == 0 ? curve : curve.from(origin);
    }
}
