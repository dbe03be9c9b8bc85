package org.castella.engine.rules.steel.section.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;

/** An I-section, whose halves may differ in size and grade. */
public final class SteelI extends SteelSection {
    private final ISection section;
    private final Oriented sagging;
    private final Oriented hogging;
    private final Term webRatio;
    private final boolean symmetric;

    /** The section turned so that bending compresses its top. */
    private record Oriented(
            ISection shape, double fyTop, double fyBottom, Term epsilon, Classification flange, WebStresses web) {
        static Oriented of(ISection shape, double fyTop, double fyBottom) {
            Term epsilon = epsilonOf(Term.given("f_y", fyTop, Unit.MPA));
            Term ratio = Term.given("c_f", EffectiveWidth.outstandOf(shape.top()), Unit.MM)
                    .over(Term.given("t_f", shape.top().tf(), Unit.MM))
                    .named("ratio_f", Unit.NONE, "c/t of the flange");
            Profile profile = shape.profile();
            WebStresses web = new WebStresses(
                    profile,
                    byStrength(profile, shape.top().depth(), fyTop, fyBottom),
                    webTop(shape),
                    webBottom(shape));
            return new Oriented(shape, fyTop, fyBottom, epsilon, Classification.outstand(ratio, epsilon), web);
        }
    }

    SteelI(ISection section, Steel top, Steel bottom) {
        super(
                section,
                top,
                Math.min(
                        top.fy(section.top().thickness()),
                        bottom.fy(section.bottom().thickness())));
        this.section = section;
        double fyTop = top.fy(section.top().thickness());
        double fyBottom = bottom.fy(section.bottom().thickness());
        symmetric = section.isDoublySymmetric() && fyTop == fyBottom;
        sagging = Oriented.of(section, fyTop, fyBottom);
        hogging = symmetric ? sagging : Oriented.of(section.turnedOver(), fyBottom, fyTop);
        webRatio = Term.given("c_w", webBottom(section) - webTop(section), Unit.MM)
                .over(Term.given("t_w", section.tw(), Unit.MM))
                .named("ratio_w", Unit.NONE, "c/t of the web");
    }

    @Override
    public ISection shape() {
        return section;
    }

    /** Whether it is doubly symmetric and of one strength. */
    public boolean isSymmetric() {
        return symmetric;
    }

    /** The yield strength of one half. */
    public double strength(boolean top) {
        return top ? sagging.fyTop() : sagging.fyBottom();
    }

    @Override
    public Classification classify(InternalForces forces) {
        Oriented bent = forces.my() >= 0 ? sagging : hogging;
        Oriented other = forces.my() >= 0 ? hogging : sagging;
        double compression = -forces.n();
        double moment = Math.abs(forces.my());
        if (compression <= 0 && moment == 0 && forces.mz() == 0) {
            return Classification.UNCOMPRESSED;
        }
        WebStresses web = bent.web();
        double lower = web.lower(compression, moment);
        boolean bothFlanges = !symmetric && (moment == 0 || lower + Math.abs(forces.mz()) / gross().welZ() > 0);
        Term epsilon = lower > 0 && other.fyTop() > bent.fyTop() ? other.epsilon() : bent.epsilon();
        return (bothFlanges ? bent.flange().and(other.flange()) : bent.flange())
                .and(web.asInternalPart(webRatio, epsilon, compression, moment));
    }

    @Override
    Moduli calculateModuli(int sectionClass, boolean isSagging) {
        if (sectionClass <= 2) {
            return Moduli.plastic(gross().area(), plasticModulus(section.profile()), gross().wplZ());
        }
        if (sectionClass == 3) {
            return Moduli.elastic(gross().area(), elasticModulus(section.profile(), true), gross().welZ());
        }
        Profile flanges = effectiveFlange(true).above(effectiveFlange(false).turnedOver(section.depth()));
        double epsilon = Math.min(sagging.epsilon().value(), hogging.epsilon().value());
        Profile compressed =
                EffectiveWidth.webInCompression(flanges, webTop(section), webBottom(section), section.tw(), epsilon);
        Oriented bent = isSagging ? sagging : hogging;
        ISection upright = bent.shape();
        Profile bending = EffectiveWidth.webInBending(
                effectiveFlange(isSagging).above(upright.bottom().profile().turnedOver(section.depth())),
                webTop(upright),
                webBottom(upright),
                section.tw(),
                bent.epsilon().value());
        double width = flanges.layers().stream()
                .mapToDouble(Profile.Layer::width)
                .max()
                .orElseThrow();
        return Moduli.effective(
                compressed.area(),
                elasticModulus(bending, isSagging),
                Math.min(gross().welZ(), 2 * flanges.iz() / width),
                compressed.centroid() - section.profile().centroid());
    }

    @Override
    public double plasticWithEffectiveFlange(boolean isSagging) {
        Profile top = isSagging ? effectiveFlange(true) : section.top().profile();
        Profile bottom = isSagging ? section.bottom().profile() : effectiveFlange(false);
        return plasticModulus(top.above(bottom.turnedOver(section.depth())));
    }

    @Override
    public double flangeCouple(boolean isSagging) {
        TeeSection pulled = isSagging ? section.bottom() : section.top();
        double pressed = effectiveFlange(isSagging).layers().get(0).area() * strength(isSagging);
        return Math.min(pressed, pulled.b() * pulled.tf() * strength(!isSagging))
                * section.flangeSpacing()
                / fy().value();
    }

    /** One half, flange up, with its flange as effective in compression. */
    Profile effectiveFlange(boolean top) {
        Oriented bent = top ? sagging : hogging;
        return EffectiveWidth.flange(bent.shape().top(), bent.epsilon().value());
    }

    /** The plastic moment of a part of the upright section, over {@link #fy}. */
    public double plasticModulus(Profile part) {
        return byStrength(part, section.top().depth(), sagging.fyTop(), sagging.fyBottom())
                .wplY();
    }

    /** The moment at first yield of a part of the section, upright or turned over, over {@link #fy}. */
    double elasticModulus(Profile part, boolean upright) {
        double axis = part.centroid();
        return part.iy()
                * Math.min(strength(upright) / axis, strength(!upright) / (section.depth() - axis))
                / fy().value();
    }

    @Override
    public ShearAreas shear(Term eta) {
        TeeSection top = section.top();
        Term tw = Term.given("t_w", section.tw(), Unit.MM);
        Term area = eta.times(Term.given("h_w", section.hw(), Unit.MM)).times(tw);
        if (section.isRolled() && section.isDoublySymmetric()) {
            Term tf = Term.given("t_f", top.tf(), Unit.MM);
            area = Term.given("A", gross().area(), Unit.MM2)
                    .minus(Term.given("b", top.b(), Unit.MM).times(2).times(tf))
                    .plus(tw.plus(Term.given("r", top.r(), Unit.MM).times(2)).times(tf))
                    .max(area);
        }
        return new ShearAreas(
                area.named("A_v,z", Unit.MM2),
                Term.given("A_v,y", flangeArea(), Unit.MM2, "the flanges"),
                gross().it() / section.thickness());
    }

    @Override
    public WebShare webShare(boolean plastic) {
        Profile whole = section.profile();
        List<Profile.Layer> rest = new ArrayList<>();
        double web = 0;
        double webInertia = 0;
        double centroid = whole.centroid();
        for (Profile.Layer layer : whole.layers()) {
            boolean inWeb = layer.middle() > section.top().tf()
                    && layer.middle() < section.depth() - section.bottom().tf();
            double width =
                    !inWeb ? 0 : (layer.middle() < section.top().depth() ? section.top() : section.bottom()).tw();
            rest.add(new Profile.Layer(layer.from(), layer.to(), layer.width() - width));
            web += width * (layer.to() - layer.from());
            webInertia += width * (Math.pow(layer.to() - centroid, 3) - Math.pow(layer.from() - centroid, 3)) / 3;
        }
        double aboutY =
                plastic ? 1 - plasticModulus(new Profile(rest)) / plasticModulus(whole) : webInertia / gross().iy();
        return new WebShare(web / gross().area(), aboutY, plastic ? web * section.tw() / 4 / gross().wplZ() : 0);
    }

    @Override
    public Optional<ReducedMoments> underAxialForce(Term n, Term my, Term mz, double webLoss) {
        if (!symmetric) {
            return Optional.empty();
        }
        Term a = webArea("a", flangeArea(), webLoss * section.hw() * section.tw() / gross().area());
        Term one = Term.number(1);
        Term aboutZ = n.value() <= a.value()
                ? mz
                : mz.times(one.minus(n.minus(a).over(one.minus(a)).squared()));
        return Optional.of(new ReducedMoments(
                reducedMoment(my, n, a),
                aboutZ,
                Term.number(2),
                n.times(5).max(1).named("beta", Unit.NONE)));
    }

    private double flangeArea() {
        return section.top().b() * section.top().tf()
                + section.bottom().b() * section.bottom().tf();
    }

    private static double webTop(ISection shape) {
        return shape.top().tf() + shape.top().r();
    }

    private static double webBottom(ISection shape) {
        return Math.max(
                webTop(shape),
                shape.depth() - shape.bottom().tf() - shape.bottom().r());
    }

    /** The profile with each layer widened by the ratio of its strength to the lower strength. */
    private static Profile byStrength(Profile part, double joint, double fyTop, double fyBottom) {
        if (fyTop == fyBottom) {
            return part;
        }
        double least = Math.min(fyTop, fyBottom);
        return new Profile(part.layers().stream()
                .map(layer -> new Profile.Layer(
                        layer.from(), layer.to(), layer.width() * (layer.middle() < joint ? fyTop : fyBottom) / least))
                .toList());
    }
}
