package org.castella.engine.mechanics.buckling;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.Angle;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Contour;
import org.castella.engine.model.section.DoubleAngle;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.SectionProperties;
import org.castella.engine.model.section.TeeSection;

/**
 * What a section, symmetric about z, brings to buckling out of its plane. Heights are above the shear centre.
 *
 * @param bending E I_z
 * @param torsion G I_t
 * @param warping E I_w
 * @param centroid its height
 * @param polarSquared the square of the polar radius of gyration about the shear centre
 * @param wagner ∫ z (y² + z²) dA / I_y - 2 z_s; negative when the top flange is the larger
 * @param top the heights of the top face and of the top flange's centre
 */
public record ThinWalledSection(
        double bending,
        double torsion,
        double warping,
        double centroid,
        double polarSquared,
        double wagner,
        Edge top,
        Edge bottom) {
    /** Loads act on the face; restraints hold the flange's centre. */
    public record Edge(double face, double flange) {}

    /** Of a perforated member, the net section at its deepest opening. */
    public static ThinWalledSection of(Member member) {
        Section section = member.section();
        SectionProperties gross = section.properties();
        Material material = member.material();
        if (section instanceof ISection shape) {
            return of(shape, member.openings(), material);
        }
        if (section instanceof TeeSection tee) {
            return of(material, tee.profile(), tee.tf() / 2, gross.it(), 0, tee.tf() / 2, 0);
        }
        if (section instanceof DoubleAngle pair) {
            return of(pair, material);
        }
        double half = section.depth() / 2;
        if (section instanceof Channel channel) {
            double flange = half - channel.tf() / 2;
            return new ThinWalledSection(
                    material.elasticModulus() * gross.iz(),
                    material.shearModulus() * gross.it(),
                    material.elasticModulus() * gross.iw(),
                    0,
                    (gross.iy() + gross.iz()) / gross.area() + Math.pow(channel.shearCentreOffset(), 2),
                    0,
                    new Edge(half, flange),
                    new Edge(-half, -flange));
        }
        return new ThinWalledSection(
                material.elasticModulus() * gross.iz(),
                material.shearModulus() * gross.it(),
                0,
                0,
                (gross.iy() + gross.iz()) / gross.area(),
                0,
                new Edge(half, half),
                new Edge(-half, -half));
    }

    private static ThinWalledSection of(ISection shape, List<Opening> openings, Material material) {
        SectionProperties gross = shape.properties();
        Optional<Opening> deepest = openings.stream()
                .max(Comparator.comparingDouble(Opening::height)
                        .thenComparingDouble(opening -> Math.abs(opening.offset())));
        Profile profile =
                deepest.map(opening -> NetSection.at(shape, opening).profile()).orElseGet(shape::profile);
        double cutAway = deepest.map(Opening::height).orElse(0.0)
                * Math.pow(Math.max(shape.top().tw(), shape.bottom().tw()), 3)
                / 3;
        double upper = shape.top().tf() * Math.pow(shape.top().b(), 3);
        double lower = shape.bottom().tf() * Math.pow(shape.bottom().b(), 3);
        double shearCentre = shape.top().tf() / 2 + shape.flangeSpacing() * lower / (upper + lower);
        double it = Math.max(gross.it() - cutAway, flangesAlone(shape));
        return of(
                material,
                profile,
                shearCentre,
                Math.min(it, gross.it()),
                gross.iw(),
                shape.top().tf() / 2,
                shape.bottom().tf() / 2);
    }

    private static ThinWalledSection of(DoubleAngle pair, Material material) {
        SectionProperties gross = pair.properties();
        Contour one = pair.angle().contour();
        double inset = pair.thickness() / 2;
        double centroid = inset - one.centroid().z();
        // The contour has the outstanding leg below.
        double skew = -2 * one.moved(pair.gap() / 2, -one.centroid().z()).wagnerIntegral();
        return new ThinWalledSection(
                material.elasticModulus() * gross.iz(),
                material.shearModulus() * gross.it(),
                0,
                centroid,
                (gross.iy() + gross.iz()) / gross.area() + centroid * centroid,
                skew / gross.iy() + 2 * centroid,
                new Edge(inset, 0),
                new Edge(inset - pair.depth(), inset - pair.depth()));
    }

    ThinWalledSection turnedOver() {
        return new ThinWalledSection(
                bending,
                torsion,
                warping,
                -centroid,
                polarSquared,
                -wagner,
                new Edge(-bottom.face(), -bottom.flange()),
                new Edge(-top.face(), -top.flange()));
    }

    /**
     * An angle in its principal axes, for bending about u.
     *
     * @param sign 1 or -1, for the two ways up of an unequal angle
     */
    public static ThinWalledSection principal(Angle angle, Material material, int sign) {
        Contour shape = angle.principalContour();
        Contour.Point centre = angle.shearCentre();
        double reach = shape.reach() + Math.abs(centre.z());
        return new ThinWalledSection(
                material.elasticModulus() * shape.iz(),
                material.shearModulus() * angle.properties().it(),
                0,
                0,
                (shape.iy() + shape.iz()) / shape.area() + centre.y() * centre.y() + centre.z() * centre.z(),
                sign * (shape.wagnerIntegral() / shape.iy() - 2 * centre.z()),
                new Edge(reach, reach),
                new Edge(-reach, -reach));
    }

    private static double flangesAlone(ISection shape) {
        return Stream.of(shape.top(), shape.bottom())
                .mapToDouble(tee -> (tee.b() - 0.63 * tee.tf()) * Math.pow(tee.tf(), 3) / 3)
                .sum();
    }

    /** The shear centre is given by its depth; the flanges' centres by their distances from their faces. */
    private static ThinWalledSection of(
            Material material,
            Profile profile,
            double shearCentre,
            double it,
            double iw,
            double topInset,
            double bottomInset) {
        double centre = profile.centroid();
        double skew = 0;
        for (Profile.Layer layer : profile.layers()) {
            double high = Math.pow(centre - layer.from(), 2);
            double low = Math.pow(centre - layer.to(), 2);
            skew += layer.width() * (high - low) * ((high + low) / 4 + layer.width() * layer.width() / 24);
        }
        double depth = profile.layers().get(profile.layers().size() - 1).to();
        double centroid = shearCentre - centre;
        return new ThinWalledSection(
                material.elasticModulus() * profile.iz(),
                material.shearModulus() * it,
                material.elasticModulus() * iw,
                centroid,
                (profile.iy() + profile.iz()) / profile.area() + centroid * centroid,
                skew / profile.iy() + 2 * centroid,
                new Edge(shearCentre, shearCentre - topInset),
                new Edge(shearCentre - depth, shearCentre - depth + bottomInset));
    }

    /** Whether an axial force alone leaves bending and twist uncoupled. */
    boolean hasCentralShearCentre() {
        return Math.abs(centroid) < 1e-6 * (top.face() - bottom.face());
    }

    /** The height at which a load acts; one at the centre acts at the centroid. */
    double heightOf(LoadLevel level) {
        return switch (level) {
            case TOP -> top.face();
            case CENTRE -> centroid;
            case BOTTOM -> bottom.face();
        };
    }
}
