package org.castella.engine.tasks.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.castella.engine.base.trace.Numbers;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.member.Hold;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.mesh.SolidMesh;

/**
 * The member's initial shape: its local buckles, its lateral bow and, under compression, its bow in the web's plane.
 */
final class Imperfection {
    /** Modes that overlap less than this buckle different places, and are both used. */
    private static final double APART = 0.35;
    /** A half-wave ends where the sway has fallen to this share of the crest's. */
    private static final double NODE = 0.01;

    private final Specimen specimen;
    private final SolidMesh mesh;
    private final boolean residualStresses;
    private final List<Vector3> total;
    private final List<String> parts = new ArrayList<>();

    Imperfection(Specimen specimen, SolidMesh mesh, boolean residualStresses) {
        this.specimen = specimen;
        this.mesh = mesh;
        this.residualStresses = residualStresses;
        total = new ArrayList<>(Collections.nCopies(mesh.nodes().size(), Vector3.ZERO));
    }

    List<Vector3> shape() {
        return total;
    }

    /** What was applied, in words. */
    List<String> parts() {
        return parts;
    }

    /** The lowest mode, and those of the rest that buckle another place. A web gets h/200 and a flange's tip b/100. */
    void addLocal(List<ElasticMode> modes, String name) {
        List<Vector3> sum = new ArrayList<>(Collections.nCopies(total.size(), Vector3.ZERO));
        for (ElasticMode mode : modes) {
            if (overlap(sum, mode.shape()) < APART) {
                double scale = localScale(mode.shape());
                add(sum, mode.shape(), dot(sum, mode.shape()) < 0 ? -scale : scale);
            }
        }
        if (!modes.isEmpty()) {
            double scale = localScale(sum);
            add(total, sum, dot(total, sum) < 0 ? -scale : scale);
            double largest = sum.stream().mapToDouble(Vector3::length).max().orElse(0);
            parts.add(name + " of " + Numbers.fixed(scale * largest, 1) + " mm");
        }
    }

    /** A lateral mode, scaled to its half-wave in the flange that moves most; returns what was added. */
    List<Vector3> addLateral(ElasticMode mode, List<Vector3> underLoad) {
        double largest = 0;
        double length = 0;
        for (boolean top : new boolean[] {true, false}) {
            for (SolidMesh.Station station : (top ? mesh.top() : mesh.bottom()).stations()) {
                double sway = Math.abs(mode.shape().get(station.middle()).y());
                if (sway > largest) {
                    largest = sway;
                    length = halfWave(mode, top ? mesh.top() : mesh.bottom(), station)
                            .length();
                }
            }
        }
        double bow = lateralBow(length);
        double sideways = IntStream.range(0, total.size())
                .mapToDouble(i -> mode.shape().get(i).y() * underLoad.get(i).y())
                .sum();
        double scale = (specimen.carries(Component.MZ) && sideways < 0 ? -bow : bow) / largest;
        add(total, mode.shape(), scale);
        parts.add("a lateral bow of " + Numbers.fixed(bow, 1) + " mm");
        return mode.shape().stream().map(move -> move.times(scale)).toList();
    }

    /** Where local modes hide the lateral one: half sine waves between the restraints of each flange that can sway. */
    void addLateralWaves() {
        double depth = specimen.section.depth();
        double largest = 0;
        for (int i = 0; i < total.size(); i++) {
            Vector3 at = mesh.nodes().get(i);
            double top = wave(true, at.x());
            double bottom = wave(false, at.x());
            largest = Math.max(largest, Math.max(Math.abs(top), Math.abs(bottom)));
            total.set(
                    i,
                    total.get(i)
                            .plus(new Vector3(
                                    0, bottom + (top - bottom) * at.z() / depth, -(top - bottom) / depth * at.y())));
        }
        parts.add("a lateral bow of " + Numbers.fixed(largest, 1) + " mm");
    }

    /** A bow in the web's plane, the way that the loads bend the member. */
    void addInPlane(List<Vector3> underLoad) {
        double factor = isDeepRolled() ? 0.21 : 0.34;
        List<Double> supports = specimen.member.restraints().inPlane(specimen.length);
        List<Double> bows = mesh.nodes().stream()
                .map(at -> {
                    Bay bay = bay(supports, at.x(), specimen.isTip(true), specimen.isTip(false));
                    double length = bay.to() - bay.from();
                    return (bay.number() % 2 == 0 ? 1 : -1) * bow(length, factor) * bay.shape(at.x());
                })
                .toList();
        double alongLoad = IntStream.range(0, total.size())
                .mapToDouble(i -> bows.get(i) * underLoad.get(i).z())
                .sum();
        double direction = alongLoad > 0 ? 1 : -1;
        for (int i = 0; i < total.size(); i++) {
            total.set(i, total.get(i).plus(Vector3.Z.times(direction * bows.get(i))));
        }
        parts.add("a bow of "
                + Numbers.fixed(bows.stream().mapToDouble(Math::abs).max().orElse(0), 1) + " mm in the web's plane");
    }

    static double dot(List<Vector3> a, List<Vector3> b) {
        return IntStream.range(0, a.size())
                .mapToDouble(i -> a.get(i).dot(b.get(i)))
                .sum();
    }

    /** The length between two lateral restraints; a cantilever's is half of one twice as long. */
    private record Bay(double from, double to, int number, boolean freeStart, boolean freeEnd) {
        double length() {
            return (to - from) * (freeStart || freeEnd ? 2 : 1);
        }

        double shape(double x) {
            double s = (x - from) / (to - from);
            return freeStart || freeEnd ? 1 - Math.cos(Math.PI / 2 * (freeEnd ? s : 1 - s)) : Math.sin(Math.PI * s);
        }
    }

    /** The length about a crest over which the flange stays on one side. */
    private Bay halfWave(ElasticMode mode, SolidMesh.FlangeLine flange, SolidMesh.Station crest) {
        double most = mode.shape().get(crest.middle()).y();
        double from = 0;
        double to = specimen.length;
        for (SolidMesh.Station station : flange.stations()) {
            if (mode.shape().get(station.middle()).y() / most < NODE) {
                from = station.x() < crest.x() ? station.x() : from;
                to = station.x() > crest.x() ? Math.min(to, station.x()) : to;
            }
        }
        return new Bay(
                from, to, 0, from == 0 && specimen.isLoose(true), to == specimen.length && specimen.isLoose(false));
    }

    private Bay bay(boolean top, double x) {
        Restraints restraints = specimen.member.restraints();
        return bay(
                Stream.concat(
                                (top ? restraints.top() : restraints.bottom()).at().stream(),
                                specimen.holds().stream()
                                        .filter(hold -> hold.sideways() == Hold.Level.CENTRE)
                                        .map(Hold::x))
                        .sorted()
                        .distinct()
                        .toList(),
                x,
                specimen.isLoose(true),
                specimen.isLoose(false));
    }

    private Bay bay(List<Double> held, double x, boolean freeStart, boolean freeEnd) {
        List<Double> inner =
                held.stream().filter(at -> at > 1 && at < specimen.length - 1).toList();
        int number = (int) inner.stream().filter(at -> at <= x).count();
        return new Bay(
                number == 0 ? 0 : inner.get(number - 1),
                number == inner.size() ? specimen.length : inner.get(number),
                number,
                number == 0 && freeStart,
                number == inner.size() && freeEnd);
    }

    private double wave(boolean top, double x) {
        Bay bay = bay(top, x);
        return specimen.canSway(top) ? (bay.number() % 2 == 0 ? 1 : -1) * lateralBow(bay.length()) * bay.shape(x) : 0;
    }

    private double lateralBow(double length) {
        return bow(length, isDeepRolled() ? 0.34 : 0.49);
    }

    /** Such a section buckles on curves a and b, and any other on b and c. */
    private boolean isDeepRolled() {
        ISection section = specimen.section;
        return section.isRolled() && section.depth() > 1.2 * section.width();
    }

    /**
     * With residual stresses, the geometric bow; without, the equivalent one of Walport, Gardner and Nethercot (2020).
     */
    private double bow(double length, double imperfectionFactor) {
        return residualStresses ? length / 1000 : imperfectionFactor * length / 150;
    }

    private double localScale(List<Vector3> shape) {
        double web =
                shape.stream().mapToDouble(move -> Math.abs(move.y())).max().orElse(0);
        double flange =
                shape.stream().mapToDouble(move -> Math.abs(move.z())).max().orElse(0);
        return Math.min(specimen.section.depth() / 200 / web, specimen.section.width() / 100 / flange);
    }

    private static double overlap(List<Vector3> a, List<Vector3> b) {
        double shared = IntStream.range(0, a.size())
                .mapToDouble(i -> a.get(i).length() * b.get(i).length())
                .sum();
        return shared == 0 ? 0 : shared / Math.sqrt(dot(a, a) * dot(b, b));
    }

    private static void add(List<Vector3> sum, List<Vector3> shape, double scale) {
        for (int i = 0; i < sum.size(); i++) {
            sum.set(i, sum.get(i).plus(shape.get(i).times(scale)));
        }
    }
}
