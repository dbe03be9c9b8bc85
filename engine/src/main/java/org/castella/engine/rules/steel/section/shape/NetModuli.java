package org.castella.engine.rules.steel.section.shape;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.member.EquivalentOpening;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.Profile;
import org.castella.engine.model.section.TeeSection;

/** The moduli of a perforated I-section at its weakest opening. Stiffeners at the openings get no credit. */
public final class NetModuli {
    private static final String REMARK = "at the weakest opening";

    private final SteelI section;
    private final List<Hole> holes;
    private final Map<Integer, Moduli> known = new HashMap<>();

    private record Hole(double height, double offset, double effectiveLength) {}

    public NetModuli(SteelI section, List<Opening> openings) {
        this.section = section;
        holes = openings.stream()
                .map(opening -> new Hole(
                        opening.height(),
                        opening.offset(),
                        EquivalentOpening.of(opening).effectiveLength()))
                .distinct()
                .toList();
    }

    /** The net moduli, which never exceed those of the solid section, whose class is given. */
    public Moduli of(int solidClass, boolean sagging) {
        return known.computeIfAbsent(
                sagging ? solidClass : -solidClass,
                unused -> holes.stream()
                        .map(hole -> at(hole, solidClass, sagging))
                        .reduce(section.moduli(solidClass, sagging), Moduli::least));
    }

    private Moduli at(Hole hole, int solidClass, boolean sagging) {
        NetSection net = NetSection.of(section.shape(), hole.height(), hole.offset());
        Profile whole = net.profile();
        Profile top = compressedTee(net.top(), epsilon(true), hole.effectiveLength());
        Profile bottom = compressedTee(net.bottom(), epsilon(false), hole.effectiveLength());
        TeeSection pressed = sagging ? net.top() : net.bottom();
        TeeSection pulled = sagging ? net.bottom() : net.top();
        boolean plastic = solidClass <= 2
                && stem(pressed) <= stemLimit(pressed.tw() * epsilon(sagging), hole.effectiveLength(), 2);
        double wy = plastic
                ? section.plasticModulus(whole)
                : section.elasticModulus(
                        (sagging ? top : bottom).above(pulled.profile().turnedOver(net.depth())), sagging);
        Profile effective = top.above(bottom.turnedOver(net.depth()));
        double shift = Math.abs(effective.centroid() - section.shape().profile().centroid());
        return new Moduli(
                Term.given("A_net", effective.area(), Unit.MM2, REMARK),
                Term.given(plastic ? "W_pl,y,net" : "W_el,y,net", wy, Unit.MM3, REMARK),
                Term.given(
                        "W_z,net",
                        solidClass <= 2
                                ? whole.wplZ()
                                : 2 * whole.iz() / section.shape().width(),
                        Unit.MM3,
                        REMARK),
                shift < 1e-6 ? 0 : shift);
    }

    private double epsilon(boolean top) {
        return Math.sqrt(235 / section.strength(top));
    }

    /** The effective part of a compressed tee at an opening. Its stem counts up to the limit of class 3. */
    public static Profile compressedTee(TeeSection tee, double epsilon, double effectiveLength) {
        double stem = Math.min(stem(tee), stemLimit(tee.tw() * epsilon, effectiveLength, 3));
        return EffectiveWidth.flange(tee, epsilon).between(0, tee.tf() + tee.r() + stem);
    }

    /** The flat depth of a tee's stem. */
    public static double stem(TeeSection tee) {
        return tee.depth() - tee.tf() - tee.r();
    }

    /**
     * The deepest stem of class 2 or 3: an outstand's limit, raised where the opening is short enough for its ends to hold the stem (SCI P355, Table 3.2).
     *
     * @param unit ε t_w
     */
    public static double stemLimit(double unit, double effectiveLength, int sectionClass) {
        double held = (sectionClass == 2 ? 32 : 36) * unit / effectiveLength;
        return held >= 1 ? Double.POSITIVE_INFINITY : (sectionClass == 2 ? 10 : 14) * unit / Math.sqrt(1 - held * held);
    }
}
