package org.castella.engine.rules.cut;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.SectionProperties;

/** The strength of a member where its flanges are cut. Nothing is credited to stiffeners or end plates. */
final class SectionAtFlangeCut {
    /** The share of its elastic resistance that a coped section may use: its edge is free, and its corner is sharp. */
    static final double MARGIN = 0.9;

    private final Member member;
    private final ISection shape;
    private final double fy;
    private final double strength;

    /** How much more than the yield strength the steel between bolt holes may carry: EN 1993-1-1 6.2.5(4). */
    private final double hardening;

    SectionAtFlangeCut(Member member, ISection shape, Steel steel, Factors factors) {
        this.member = member;
        this.shape = shape;
        this.fy = steel.fy(shape.thickness());
        this.strength = fy / factors.gammaM0().value();
        this.hardening = 0.9 * steel.fu(shape.thickness()) / factors.gammaM2().value() / strength;
    }

    /** The highest utilisation along a cut, together with whatever else is cut there. */
    double utilisation(FlangeCut cut, ForceDiagram diagram) {
        double from = Math.max(0, cut.from());
        double to = Math.min(diagram.length(), cut.to());
        if (to <= from) {
            return 0;
        }
        List<FlangeCut> beside = member.web().cuts().stream()
                .filter(other -> other.from() < to && other.to() > from)
                .toList();
        return DoubleStream.of(
                        from,
                        to,
                        diagram.peak(Component.MY, from, to).x(),
                        diagram.peak(Component.VZ, from, to).x())
                .map(x -> utilisation(beside, x, diagram.at(x)))
                .max()
                .orElse(0);
    }

    private double utilisation(List<FlangeCut> cuts, double x, InternalForces forces) {
        double topDepth = largest(cuts, true, FlangeCut::takesWeb);
        double bottomDepth = largest(cuts, false, FlangeCut::takesWeb);
        double topWidth = lostWidth(cuts, true, forces);
        double bottomWidth = lostWidth(cuts, false, forces);
        if (topDepth + bottomDepth + topWidth + bottomWidth == 0) {
            return 0;
        }
        double hole = 0;
        Profile net = narrowed(topWidth, bottomWidth).between(topDepth, shape.depth() - bottomDepth);
        for (Opening opening : member.openings()) {
            double height = opening.heightAt(x - opening.x());
            double middle = shape.depth() / 2 - opening.offset();
            net = height > 0 ? net.without(middle - height / 2, middle + height / 2) : net;
            hole += height;
        }
        double web = shape.depth() - topDepth - bottomDepth - hole;
        if (web < 1 || net.area() < 1) {
            return Double.POSITIVE_INFINITY;
        }
        boolean coped = topDepth + bottomDepth > 0;
        // The sloping face of a mitre is welded, and takes its share of an axial force.
        boolean mitred = coped && cuts.stream().noneMatch(cut -> cut.kind() == FlangeCut.Kind.COPE);
        double axial = mitred ? 0 : Math.abs(forces.n());
        double moment = Math.abs(forces.my())
                + axial * Math.abs(net.centroid() - shape.profile().centroid());
        boolean plastic = !coped && member.section() instanceof ISection && isCompact(shape, Math.sqrt(235 / fy));
        double widest =
                net.layers().stream().mapToDouble(Profile.Layer::width).max().orElseThrow();
        double minor = member.section() instanceof ISection
                ? (plastic ? net.wplZ() : 2 * net.iz() / widest)
                : member.section().properties().welZ()
                        * net.iz()
                        / shape.profile().iz();
        double allowed = coped ? MARGIN * strength : strength;
        double direct =
                (axial / net.area() + moment / (plastic ? net.wplY() : net.welY()) + Math.abs(forces.mz()) / minor)
                        / allowed;
        double shear = Math.abs(forces.vz()) / (web * shape.tw() * allowed / Math.sqrt(3));
        if (!coped) {
            // Shear is the member's own check; here it takes from the web's share of the moment, EN 1993-1-1 6.2.8(5).
            double webShare = shape.tw() * shape.hw() * shape.hw() / 4 / net.wplY();
            return direct + Math.min(1, reduction(shear)) * webShare;
        }
        return Math.max(shear, direct + reduction(shear));
    }

    /** ρ of EN 1993-1-1 6.2.8(3). */
    private static double reduction(double shear) {
        return shear > 0.5 ? Math.pow(2 * shear - 1, 2) : 0;
    }

    /** Class 2 of EN 1993-1-1 table 5.2, in bending. */
    static boolean isCompact(ISection shape, double epsilon) {
        return shape.hw() / shape.tw() <= 83 * epsilon
                && Stream.of(shape.top(), shape.bottom())
                        .allMatch(tee -> ((tee.b() - tee.tw()) / 2 - tee.r()) / tee.tf() <= 10 * epsilon);
    }

    /** Bolts fill their holes in a flange that is compressed: EN 1993-1-1 6.2.4(3). */
    private double lostWidth(List<FlangeCut> cuts, boolean top, InternalForces forces) {
        double width = (top ? shape.top() : shape.bottom()).b();
        SectionProperties gross = shape.properties();
        boolean stretched = forces.n() / gross.area() + (top ? -1 : 1) * forces.my() / gross.welY() > 0;
        double holes = stretched ? largest(cuts, top, cut -> cut.kind() == FlangeCut.Kind.BOLT_HOLES) : 0;
        double atBolts = holes > 0 ? width - hardening * (width - holes) : 0;
        return Math.max(atBolts, largest(cuts, top, cut -> cut.kind() == FlangeCut.Kind.NARROWING));
    }

    private static double largest(List<FlangeCut> cuts, boolean top, Predicate<FlangeCut> kind) {
        return cuts.stream()
                .filter(cut -> cut.top() == top && kind.test(cut))
                .mapToDouble(FlangeCut::size)
                .max()
                .orElse(0);
    }

    private Profile narrowed(double top, double bottom) {
        Profile whole = shape.profile();
        double upper = shape.top().tf();
        double lower = shape.depth() - shape.bottom().tf();
        return narrowed(whole.between(0, upper), top)
                .above(whole.between(upper, lower))
                .above(narrowed(whole.between(lower, shape.depth()), bottom));
    }

    private static Profile narrowed(Profile flange, double lost) {
        return new Profile(flange.layers().stream()
                .map(layer -> new Profile.Layer(layer.from(), layer.to(), Math.max(0, layer.width() - lost)))
                .toList());
    }
}
