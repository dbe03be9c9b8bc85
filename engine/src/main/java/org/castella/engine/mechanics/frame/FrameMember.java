package org.castella.engine.mechanics.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.mechanics.vierendeel.Rigidity;
import org.castella.engine.mechanics.vierendeel.SmearedRigidities;
import org.castella.engine.mechanics.vierendeel.VierendeelModel;
import org.castella.engine.model.material.Material;
import org.castella.engine.model.member.Member;
import org.jspecify.annotations.Nullable;

/**
 * A member as the analysis sees it.
 *
 * @param parts in order from its start; several where it has openings
 * @param weight in N/mm
 * @param model of a perforated member
 */
public record FrameMember(
        int index,
        Member member,
        List<SectionFlexibility> parts,
        double weight,
        @Nullable VierendeelModel model) {
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** One term of an integral along the member. */
    public interface Integrand {
        void add(double x, double dx, SectionFlexibility compliance);
    }

    static FrameMember of(int index, Member member, Settings settings, double bendingGain) {
        SectionFlexibility gross =
                SectionFlexibility.of(member, settings.get(Frame.SHEAR)).stiffened(bendingGain);
        double weight = Material.GRAVITY * member.mass() / member.length();
        if (!member.isPerforated() || !VierendeelModel.canModel(member)) {
            return new FrameMember(index, member, List.of(gross), weight, null);
        }
        VierendeelModel model = VierendeelModel.of(member, settings);
        SmearedRigidities rigidities = model.rigidities();
        List<SectionFlexibility> parts = new ArrayList<>();
        double from = 0;
        for (double to : Stream.concat(
                        member.openings().stream().flatMap(o -> Stream.of(o.start(), o.end())),
                        Stream.of(member.length()))
                .toList()) {
            if (to > from + 1 && to <= member.length()) {
                Rigidity part = rigidities.between(from, to);
                parts.add(new SectionFlexibility(
                        from,
                        1 / part.ea(),
                        gross.twist(),
                        1 / part.ei(),
                        1 / part.ga(),
                        gross.bendingZ(),
                        gross.shearY()));
                from = to;
            }
        }
        return new FrameMember(index, member, List.copyOf(parts), weight, model);
    }

    /** By Gauss's rule on each part: exact up to the fifth degree. */
    public void integrate(double from, double to, Integrand integrand) {
        for (int i = 0; i < parts.size(); i++) {
            double start = i == 0 ? from : Math.max(from, parts.get(i).from());
            double length =
                    (i + 1 < parts.size() ? Math.min(to, parts.get(i + 1).from()) : to) - start;
            for (int k = 0; k < POINTS.length && length > 0; k++) {
                integrand.add(start + POINTS[k] * length, WEIGHTS[k] * length, parts.get(i));
            }
        }
    }

    /** The harmonic mean along the member. */
    public double ei(BendingPlane plane) {
        if (parts.size() == 1) {
            return 1 / parts.get(0).bending(plane);
        }
        double[] sum = {0};
        integrate(0, member.length(), (x, dx, part) -> sum[0] += dx * part.bending(plane));
        return member.length() / sum[0];
    }

    /** Whether restraints that the frame does not model hold it sideways between its nodes. */
    public boolean isHeldSideways() {
        return Stream.of(member.restraints().top(), member.restraints().bottom())
                .anyMatch(flange -> flange.continuous() || !flange.at().isEmpty());
    }
}
