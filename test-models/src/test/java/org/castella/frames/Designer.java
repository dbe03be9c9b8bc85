package org.castella.frames;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.castella.engine.model.section.SectionProperties;
import org.castella.frames.SteelFrame.Combination;

/** Chooses sections by a rough calculation. It only makes test frames plausible, and judges nothing. */
final class Designer {
    private static final int ROUNDS = 3;
    private static final double GOOD = 0.9;
    private static final Map<Role, List<Profile>> SECTIONS = new EnumMap<>(Role.class);

    static {
        Stream.of(Role.values()).forEach(role -> SECTIONS.put(role, role.sections()));
    }

    private Designer() {}

    /**
     * Members at about 0.5 to 1.2, so that some fail; but no strut, whose buckling would leave the whole frame with no
     * results to compare. It does not depend on the product's checks.
     */
    static SteelFrame rough(int seed) {
        return sized(
                Kind.layout(seed),
                member -> new Dice(seed, member.design().group())
                        .between(0.6, member.design().role() == Role.STRUT ? 0.9 : 1.25));
    }

    /** Members at about 0.5 to 0.95: the rough calculation is corrected by checks of the frame typed in full. */
    static SteelFrame sensible(int seed, Path folder) {
        SteelFrame frame = sized(Kind.layout(seed), member -> GOOD);
        for (int round = 0; round < ROUNDS; round++) {
            Outcome typed = Outcome.of(frame, Source.ANALYSED, Typing.FULL, folder);
            FirstOrder forces = new FirstOrder(frame);
            Map<String, Double> targets = new HashMap<>();
            for (Member member : frame.members()) {
                double found = typed.finding(member).utilisation();
                double ratio = found > 0 ? Demand.of(frame, forces, member).use(member.section()) / found : 1;
                targets.put(member.name(), GOOD * Math.max(0.4, Math.min(2.5, ratio)));
            }
            SteelFrame next = resized(frame, member -> targets.getOrDefault(member.name(), GOOD));
            if (next.equals(frame)) {
                break;
            }
            frame = next;
        }
        return frame;
    }

    static SteelFrame sized(SteelFrame layout, ToDoubleFunction<Member> target) {
        SteelFrame frame = layout;
        for (int round = 0; round < ROUNDS; round++) {
            frame = resized(frame, target);
        }
        return frame;
    }

    /** The lightest section whose plastic resistance is used to no more than the share, whatever its length. */
    static Profile forStrengthAlone(SteelFrame frame, FirstOrder forces, Member member, double share) {
        Demand demand = Demand.of(frame, forces, member);
        return lightest(member, section -> demand.strength(section) / share);
    }

    private static SteelFrame resized(SteelFrame frame, ToDoubleFunction<Member> target) {
        FirstOrder forces = new FirstOrder(frame);
        Map<String, Demand> demands = new HashMap<>();
        frame.members().forEach(member -> demands.put(member.name(), Demand.of(frame, forces, member)));
        Map<String, List<Member>> groups = frame.members().stream()
                .collect(groupingBy(member -> member.design().group()));
        return frame.withEach(member -> member.withSection(lightest(
                member,
                section -> groups.getOrDefault(member.design().group(), List.of()).stream()
                        .mapToDouble(each ->
                                Objects.requireNonNull(demands.get(each.name())).use(section)
                                        / target.applyAsDouble(each))
                        .max()
                        .orElse(0))));
    }

    private static Profile lightest(Member member, ToDoubleFunction<Profile> use) {
        List<Profile> sections = SECTIONS.getOrDefault(member.design().role(), List.of());
        return sections.stream()
                .filter(section -> use.applyAsDouble(section) <= 1)
                .findFirst()
                .orElse(sections.get(sections.size() - 1));
    }

    /** @param sag the second moment of area that keeps the deflection to a 250th of the span */
    private record Demand(
            double push, double pull, double major, double minor, double sag, double lengthY, double lengthZ) {
        /** Practice keeps even an idle strut below this slenderness. */
        private static final double SLENDEREST = 250;

        static Demand of(SteelFrame frame, FirstOrder forces, Member member) {
            List<Combination> ultimate = frame.ultimate();
            Member.Design design = member.design();
            double service = forces.greatest(
                    List.of(Combination.SERVICE),
                    member,
                    at -> Math.abs(at.moment().y()));
            double lengthZ = design.holds().slab()
                    ? frame.length(member) / 5
                    : frame.length(member) / (design.holds().top().size() + 1);
            return new Demand(
                    forces.greatest(ultimate, member, at -> at.force().x()),
                    forces.greatest(ultimate, member, at -> -at.force().x()),
                    forces.greatest(ultimate, member, at -> Math.abs(at.moment().y())),
                    forces.greatest(ultimate, member, at -> Math.abs(at.moment().z())),
                    250 * service * design.lengthY() / ((design.sways() ? 16 : 10) * Profile.E),
                    design.lengthY() * (design.sways() && frame.upright(member) ? 2 : 1),
                    lengthZ);
        }

        double strength(Profile section) {
            SectionProperties of = section.properties();
            return (Math.max(push, pull) / of.area() + major / of.wplY() + minor / of.wplZ()) / Profile.FY;
        }

        double use(Profile section) {
            SectionProperties of = section.properties();
            if (lengthZ / Math.sqrt(of.iz() / of.area()) > SLENDEREST && !section.open()) {
                return 10;
            }
            double eulerZ = Math.PI * Math.PI * Profile.E * of.iz() / (lengthZ * lengthZ);
            double eulerY = Math.PI * Math.PI * Profile.E * of.iy() / (lengthY * lengthY);
            double critical = 1.2 * Math.sqrt(eulerZ * (Profile.G * of.it() + eulerZ * of.iw() / of.iz()));
            double buckling = push / reduced(of.area() * Profile.FY, Math.min(eulerY, eulerZ))
                    + major / reduced(of.wplY() * Profile.FY, critical)
                    + minor / (of.wplZ() * Profile.FY);
            return Math.max(Math.max(strength(section), buckling), sag / of.iy());
        }

        /** A Merchant-Rankine curve, close to curve b. */
        private static double reduced(double plastic, double critical) {
            return Math.pow(Math.pow(plastic, -1.35) + Math.pow(critical, -1.35), -1 / 1.35);
        }
    }
}
