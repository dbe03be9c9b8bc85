package org.castella.engine.tasks.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The load against the travel of the loads, and the judgement of whether it has shown the collapse load. */
public final class LoadPath {
    /** The load has passed a peak once it is this share below its highest. */
    static final double FALL = 0.003;
    /** The path is flat once its slope is below this share of the elastic one. */
    static final double FLAT = 0.01;
    /** The limit on plastic strain that EN 1993-1-5, C.8 recommends. */
    static final double STRAIN_LIMIT = 0.05;
    /** Below this strain a flat path may be only the steel's own yield plateau, and rise again. */
    private static final double HARDENED = 0.03;
    /** Flatness is judged over at least this share of the travel, so that one tiny step cannot show it. */
    private static final double WINDOW = 0.1;

    private final List<Point> points = new ArrayList<>();

    /**
     * One converged increment.
     *
     * @param travel the work of the combination's forces on the displacements
     * @param deflection the largest in the web's plane, or a strut's shortening
     * @param sway the largest out of that plane
     * @param strain the largest mean plastic strain of an element
     */
    public record Point(double factor, double travel, double deflection, double sway, double strain) {}

    /** How a path ended. */
    public enum Ending {
        /** The load fell. */
        PEAK,
        /** The load stopped rising: a plastic mechanism. */
        PLATEAU,
        /** The load still rose when the steel reached the limit of strain. */
        STRAIN_LIMIT,
        END_OF_TRAVEL,
        NO_CONVERGENCE,
        TIME_LIMIT;

        /** If not, the highest load is a lower bound. */
        public boolean isPeak() {
            return this == PEAK || this == PLATEAU;
        }

        /** Whether the member was seen to fail, rather than the analysis. */
        public boolean isCollapse() {
            return isPeak() || this == STRAIN_LIMIT;
        }

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    void add(Point point) {
        points.add(point);
    }

    public List<Point> points() {
        return List.copyOf(points);
    }

    /** The highest load within the limit of strain; zero before the first increment. */
    public double highest() {
        double highest = 0;
        Point before = new Point(0, 0, 0, 0, 0);
        for (Point point : points) {
            if (point.strain() > STRAIN_LIMIT) {
                double share = (STRAIN_LIMIT - before.strain()) / (point.strain() - before.strain());
                return Math.max(highest, before.factor() + share * (point.factor() - before.factor()));
            }
            highest = Math.max(highest, point.factor());
            before = point;
        }
        return highest;
    }

    /** What the path has shown so far; empty while it must go on. */
    Optional<Ending> verdict() {
        if (points.size() < 2) {
            return Optional.empty();
        }
        Point last = points.get(points.size() - 1);
        if (last.factor() < (1 - FALL) * highest()) {
            return Optional.of(Ending.PEAK);
        }
        double elastic = points.get(0).factor() / points.get(0).travel();
        Optional<Point> earlier = points.stream()
                .filter(point -> point.travel() <= (1 - WINDOW) * last.travel())
                .reduce((a, b) -> b);
        if (last.strain() > HARDENED
                && earlier.isPresent()
                && last.factor() - earlier.get().factor()
                        < FLAT * elastic * (last.travel() - earlier.get().travel())) {
            return Optional.of(last.factor() < highest() ? Ending.PEAK : Ending.PLATEAU);
        }
        return last.strain() > STRAIN_LIMIT ? Optional.of(Ending.STRAIN_LIMIT) : Optional.empty();
    }

    /** The ending when the solver stops first. A load that fell at all, as the travel went on, has passed its peak. */
    Ending endingAfter(FeSolver.Stop stop) {
        boolean fell = !points.isEmpty() && points.get(points.size() - 1).factor() < (1 - FALL / 10) * highest();
        return verdict()
                .orElse(
                        fell
                                ? Ending.PEAK
                                : switch (stop) {
                                    case END_OF_TRAVEL -> Ending.END_OF_TRAVEL;
                                    case TIME_LIMIT -> Ending.TIME_LIMIT;
                                    case ASKED, NO_CONVERGENCE -> Ending.NO_CONVERGENCE;
                                });
    }
}
