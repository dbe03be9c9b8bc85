package org.castella.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.castella.engine.base.settings.Settings;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.LimitState;
import org.castella.engine.model.forces.LoadLevel;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.forces.SimpleBeam;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.section.ISection;
import org.castella.engine.model.section.Section;
import org.castella.engine.model.section.catalogue.Sections;
import org.castella.engine.result.Check;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.MemberResult;
import org.castella.engine.rules.check.Subject;
import org.castella.engine.rules.slender.SlenderWebRules;
import org.castella.engine.rules.steel.SteelMemberRules;
import org.castella.engine.rules.strength.StrengthMethodRules;
import org.castella.engine.tasks.check.Checker;

/** One member under one combination, checked by the steel rules alone. Forces are in kN and kNm. */
record SteelCase(Member member, Loading loading, Settings settings) {
    static SteelCase of(Section section, double fy, double length) {
        Member member = Member.of("M", length, section, Steel.withYield(fy));
        return new SteelCase(member, SimpleBeam.loading("ULS", LimitState.ULS, length, 0, List.of()), Settings.USUAL);
    }

    static ISection rolled(String name) {
        return (ISection) Sections.find(name).orElseThrow();
    }

    SteelCase changed(UnaryOperator<Member> change) {
        return new SteelCase(change.apply(member), loading, settings);
    }

    SteelCase with(Settings other) {
        return new SteelCase(member, loading, other);
    }

    /** Simply supported, with span loads in N and mm. */
    SteelCase loaded(double compression, SpanLoad... loads) {
        return new SteelCase(
                member,
                SimpleBeam.loading("ULS", LimitState.ULS, member.length(), -1e3 * compression, List.of(loads)),
                settings);
    }

    SteelCase uniform(double compression, double load, LoadLevel level) {
        return loaded(compression, new SpanLoad.Spread(0, member.length(), load, load, level));
    }

    /** Adds moments about y and z that run straight between their end values. */
    SteelCase endMoments(double startY, double endY, double startZ, double endZ) {
        double vz = 1e6 * (endY - startY) / member.length();
        double vy = 1e6 * (endZ - startZ) / member.length();
        Piece line = Piece.between(
                0,
                new InternalForces(0, vy, vz, 0, 1e6 * startY, 1e6 * startZ),
                member.length(),
                new InternalForces(0, vy, vz, 0, 1e6 * endY, 1e6 * endZ));
        ForceDiagram sum = loading.diagram().plus(new ForceDiagram(List.of(line)));
        return new SteelCase(
                member, new Loading("ULS", LimitState.ULS, sum, loading.origin(), loading.knownLoads()), settings);
    }

    MemberResult result() {
        return new Checker(List.of(new SteelMemberRules(), new StrengthMethodRules(), new SlenderWebRules()))
                .check(Subject.alone(member, List.of(loading), settings));
    }

    Check check(CheckId id) {
        return result().worst(id).orElseThrow(() -> new AssertionError(id.id() + " was not made"));
    }

    /** A quantity of a check's working, in the units that users see. */
    double value(CheckId id, String key) {
        Map<String, Double> values = check(id).working().values();
        return Objects.requireNonNull(values.get(key), () -> key + " is not among " + values.keySet());
    }

    double resistance(CheckId id) {
        Check check = check(id);
        return check.unit().shown(check.resistance());
    }
}
