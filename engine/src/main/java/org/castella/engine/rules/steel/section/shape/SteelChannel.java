package org.castella.engine.rules.steel.section.shape;

import java.util.List;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.Channel;
import org.castella.engine.model.section.Profile;

/** A channel. An export may have its toes either way, so M_z is taken to compress the web and the toes alike. */
final class SteelChannel extends SteelSection {
    private final Channel channel;
    private final double root;
    private final double outstand;
    private final double centroid;
    private final Classification flange;
    private final Term webRatio;
    private final WebStresses web;

    SteelChannel(Channel channel, Steel steel) {
        super(channel, steel, steel.fy(channel.thickness()));
        this.channel = channel;
        root = Math.min(channel.h() / 2, channel.tf() + channel.r());
        outstand = Math.max(0, channel.b() - channel.tw() - channel.r());
        centroid = channel.contour().centroid().y();
        flange = Classification.outstand(
                Term.given("ratio_f", outstand / channel.tf(), Unit.NONE, "c/t of the flange"), epsilon());
        webRatio = Term.given("ratio_w", (channel.h() - 2 * root) / channel.tw(), Unit.NONE, "c/t of the web");
        web = new WebStresses(plates(0), plates(0), root, channel.h() - root);
    }

    /** The channel as three plates, without its fillets, and with some width lost from the top flange. */
    private Profile plates(double lost) {
        double lower = channel.h() - channel.tf();
        return new Profile(List.of(
                new Profile.Layer(0, channel.tf(), channel.b() - lost),
                new Profile.Layer(channel.tf(), lower, channel.tw()),
                new Profile.Layer(lower, channel.h(), channel.b())));
    }

    @Override
    public Classification classify(InternalForces forces) {
        double moment = Math.abs(forces.my());
        if (forces.n() >= 0 && moment == 0 && forces.mz() == 0) {
            return Classification.UNCOMPRESSED;
        }
        double compression = gross().area() * Math.abs(forces.mz()) * centroid / gross().iz() - forces.n();
        return flange.and(web.asInternalPart(webRatio, epsilon(), compression, moment));
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean sagging) {
        if (sectionClass <= 3) {
            return Moduli.gross(gross(), sectionClass);
        }
        double epsilon = epsilon().value();
        double width = lostFromToe();
        double toes = 2 * width * channel.tf();
        double toesAt = channel.b() - width / 2 - centroid;
        double middle =
                (channel.h() - 2 * root) * channel.tw() * (1 - EffectiveWidth.internal(webRatio.value(), epsilon, 1));
        double middleAt = channel.tw() / 2 - centroid;
        double area = gross().area() - toes - middle;
        Profile bent = EffectiveWidth.webInBending(plates(width), root, channel.h() - root, channel.tw(), epsilon);
        double aboutZ = Math.min(
                modulusWithout(toes, toesAt, width, channel.b() - width),
                modulusWithout(middle, middleAt, channel.tw(), channel.b()));
        return Moduli.effective(
                        area, gross().welY() * bent.welY() / plates(0).welY(), Math.min(gross().welZ(), aboutZ), 0)
                .shiftedSideways((toes * toesAt + middle * middleAt) / area);
    }

    private double lostFromToe() {
        return outstand
                * (1
                        - EffectiveWidth.outstand(
                                outstand / channel.tf(), epsilon().value()));
    }

    /** W_z without an area of some width that lies at y from the centroid; the toes then end at the given distance from the back. */
    private double modulusWithout(double lost, double y, double width, double toe) {
        double area = gross().area() - lost;
        double shift = -lost * y / area;
        double inertia = gross().iz() - lost * (y * y + width * width / 12) - area * shift * shift;
        return inertia / Math.max(centroid + shift, toe - centroid - shift);
    }

    @Override
    public double plasticWithEffectiveFlange(boolean sagging) {
        return gross().wplY() * plates(lostFromToe()).wplY() / plates(0).wplY();
    }

    @Override
    public ShearAreas shear(Term eta) {
        double flanges = 2 * channel.b() * channel.tf();
        double area = gross().area() - flanges + (channel.r() > 0 ? (channel.tw() + channel.r()) * channel.tf() : 0);
        return new ShearAreas(
                Term.given("A_v,z", area, Unit.MM2, "the web, EN 1993-1-1, 6.2.6(3)"),
                Term.given("A_v,y", flanges, Unit.MM2, "the flanges"),
                gross().it() / channel.thickness());
    }

    /** About z the web is one of the two chords, so that little is left without it. */
    @Override
    public WebShare webShare(boolean plastic) {
        double hw = channel.h() - 2 * channel.tf();
        double area = hw * channel.tw();
        double flangesAlone = channel.tf() * channel.b() * channel.b() / (plastic ? 2 : 3);
        return new WebShare(
                area / gross().area(),
                plastic ? area * hw / 4 / gross().wplY() : area * hw * hw / 12 / gross().iy(),
                Math.max(0, 1 - flangesAlone / (plastic ? gross().wplZ() : gross().welZ())));
    }
}
