package org.castella.engine.rules.cut;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Factors;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.FlangeCut;
import org.castella.engine.model.member.NetShares;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.CircularTube;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.RectangularTube;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;

/** A bound on the strength of any shape at its holes: the linear sum of EN 1993-1-1 6.2.1(7), on the net section. */
final class SectionAtHoles {
    /** An angle bends about its principal axes, which leaves about this share of its moduli about its legs. */
    private static final double SKEW_BENDING = 0.7;

    private final Section section;
    private final SectionProperties gross;
    private final double strength;
    private final boolean compact;

    /** f_u / γ_M2, as a multiple of the strength. */
    private final double ultimate;

    /** A channel's utilisation with the twist that its loads cause, which its forces do not show; otherwise zero. */
    private final double twisted;

    SectionAtHoles(Section section, Steel steel, Factors factors, double interaction) {
        this.twisted = section instanceof Channel ? interaction : 0;
        double fy = steel.fy(section.thickness());
        this.section = section;
        this.gross = section.properties();
        this.strength = fy / factors.gammaM0().value();
        this.ultimate = steel.fu(section.thickness()) / factors.gammaM2().value() / strength;
        this.compact = isCompact(section, Math.sqrt(235 / fy));
    }

    /** The highest utilisation along the holes. */
    double utilisation(FlangeCut cut, ForceDiagram diagram) {
        double from = Math.max(0, cut.from());
        double to = Math.min(diagram.length(), cut.to());
        if (to <= from) {
            return 0;
        }
        double most = Math.abs(diagram.peak(Component.MY).value());
        double here = Math.abs(diagram.peak(Component.MY, from, to).value());
        double withTwist = most > 0
                ? twisted * here / most / Math.min(cut.net().wplY(), cut.net().wplZ())
                : 0;
        return DoubleStream.concat(
                        DoubleStream.of(from, to),
                        Stream.of(Component.values())
                                .mapToDouble(
                                        force -> diagram.peak(force, from, to).x()))
                .mapToObj(diagram::at)
                .mapToDouble(forces -> cut.kind() == FlangeCut.Kind.PIERCED_SECTION
                        ? atHole(net(cut), forces)
                        : atConnection(net(cut), cut.isForBolts(), forces))
                .reduce(withTwist, Math::max);
    }

    /**
     * What else is wrong with a hole that no bolt fills, as the rest of a sentence.
     *
     * @param uncut the highest utilisation of the whole member, which allows for its buckling
     */
    Optional<String> fault(FlangeCut cut, double uncut) {
        if (cut.kind() != FlangeCut.Kind.PIERCED_SECTION) {
            return Optional.empty();
        } else if (cut.length() > FlangeCut.SMALL_HOLE * section.depth() + 1) {
            return Optional.of("is too long to be judged by its net section");
        }
        NetShares net = net(cut);
        return uncut <= 1 && uncut > Math.min(net.area(), Math.min(net.welY(), net.welZ()))
                ? Optional.of("may take more than the member has to spare")
                : Optional.empty();
    }

    private NetShares net(FlangeCut cut) {
        boolean upright = section instanceof ISection
                || section instanceof Channel
                || section instanceof TeeSection
                || (section instanceof RectangularTube tube && tube.h() != tube.b());
        return upright ? cut.net() : cut.net().eitherWay();
    }

    /** EN 1993-1-1 6.2.3(2) in tension; in compression, bolts fill their holes, 6.2.4(3). */
    private double atConnection(NetShares net, boolean bolts, InternalForces forces) {
        double area = forces.n() > 0 ? Math.min(1, 0.9 * ultimate * net.area()) : bolts ? 1 : net.area();
        // The holes in the flanges of an I-section have their own check against fracture.
        double bending = section instanceof ISection ? 1 : Math.min(1, 0.9 * ultimate);
        double direct = Math.abs(forces.n()) / (area * gross.area() * strength)
                + bending(net, compact, forces.my(), forces.mz()) / bending;
        double shear = shear(Math.min(1, ultimate * net.shearY()), Math.min(1, ultimate * net.shearZ()), forces);
        // EN 1993-1-1 6.2.8(3), for a shear area that gives up to half of the resistance.
        return shear <= 0.5 || shear >= 1
                ? Math.max(shear, direct)
                : Math.max(shear, direct + Math.pow(2 * shear - 1, 2) * Math.min(1, direct));
    }

    /** An elastic check. The shear is added in full, which covers the bending of the steel beside a hole of this length. */
    private double atHole(NetShares net, InternalForces forces) {
        double axial = Math.abs(forces.n());
        double eccentric = axial * net.shift();
        double direct = axial / (Math.min(1, 0.9 * ultimate) * net.area() * gross.area() * strength)
                + bending(net, false, Math.abs(forces.my()) + eccentric, Math.abs(forces.mz()) + eccentric);
        double twist = Math.abs(forces.mx())
                / (torsionModulus() * Math.min(net.shearY(), net.shearZ()) * strength / Math.sqrt(3));
        return (direct + shear(net.shearY(), net.shearZ(), forces) + twist) / SectionAtFlangeCut.MARGIN;
    }

    private double bending(NetShares net, boolean plastic, double my, double mz) {
        double major = plastic ? net.wplY() * gross.wplY() : net.welY() * gross.welY();
        double minor = plastic ? net.wplZ() * gross.wplZ() : net.welZ() * gross.welZ();
        return (Math.abs(my) / major + Math.abs(mz) / minor) / strength / (section instanceof Angle ? SKEW_BENDING : 1);
    }

    private double shear(double shareY, double shareZ, InternalForces forces) {
        return Math.hypot(
                ratio(forces.vy(), shareY, gross.shearAreaY()), ratio(forces.vz(), shareZ, gross.shearAreaZ()));
    }

    private double ratio(double shear, double share, double area) {
        return Math.abs(shear) / (share * (area > 0 ? area : gross.area() / 2) * strength / Math.sqrt(3));
    }

    /** Bredt's modulus for a tube, with the smaller enclosed area of a round one. */
    private double torsionModulus() {
        double t = section.thickness();
        return section instanceof RectangularTube || section instanceof CircularTube
                ? Math.PI / 2 * (section.depth() - t) * (section.width() - t) * t
                : gross.it() / t;
    }

    /** Class 2 of EN 1993-1-1 table 5.2. */
    private static boolean isCompact(Section section, double epsilon) {
        if (section instanceof ISection shape) {
            return SectionAtFlangeCut.isCompact(shape, epsilon);
        } else if (section instanceof Channel channel) {
            return channel.h() / channel.tw() <= 83 * epsilon
                    && (channel.b() - channel.tw()) / channel.tf() <= 10 * epsilon;
        } else if (section instanceof RectangularTube tube) {
            return Math.max(tube.h(), tube.b()) / tube.t() - 3 <= 83 * epsilon
                    && tube.b() / tube.t() - 3 <= 38 * epsilon;
        }
        return section instanceof CircularTube && section.depth() / section.thickness() <= 70 * epsilon * epsilon;
    }
}
