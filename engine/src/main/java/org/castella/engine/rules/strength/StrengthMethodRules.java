package org.castella.engine.rules.strength;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.buckling.FiniteStrip;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Loading;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.NetSection;
import org.castella.engine.model.member.Opening;
import org.castella.engine.model.section.ISection;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Listing;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;
import org.jspecify.annotations.Nullable;

/** {@code compare.csm} and {@code compare.dsm}, for perforated steel members that are mainly compressed. */
public final class StrengthMethodRules implements Rule {
    private static final String THESIS = "Ranisavljević (2023)";
    private static final Clause CSM_AT_OPENING = Clause.of(
            THESIS, "2.4.3, 4.2", "Continuous strength method, with the slenderness at the opening", Basis.GUIDANCE);
    private static final Clause CSM_BY_PLATE =
            Clause.of(THESIS, "2.4.3", "Continuous strength method, with the most slender plate", Basis.GUIDANCE);
    private static final Clause DSM =
            Clause.of(THESIS, "2.4.4", "Direct strength method of AISI S100-16, nominal strength", Basis.GUIDANCE);

    /** Below this share of the squash load, the standard ignores an axial force. */
    private static final double LEAST_COMPRESSION = 0.02;

    /** Below this share, a bent member is a beam, of which these methods say nothing useful. */
    private static final double LEAST_WITH_BENDING = 0.1;

    @Override
    public void check(Subject subject, Findings findings) {
        Member member = subject.member();
        if (findings.isScreening()
                || !member.isPerforated()
                || !(member.section() instanceof ISection shape
                        && member.material() instanceof Steel top
                        && member.bottomMaterial() instanceof Steel bottom)) {
            return;
        }
        Optional<Loading> worst =
                subject.uls().stream().max(Comparator.comparingDouble(StrengthMethodRules::compression));
        Steel weaker = top.fy(shape.thickness()) <= bottom.fy(shape.thickness()) ? top : bottom;
        ContinuousStrength steel = new ContinuousStrength(
                Term.given("f_y", weaker.fy(shape.thickness()), Unit.MPA),
                Term.given("f_u", weaker.fu(shape.thickness()), Unit.MPA),
                Term.given("E", weaker.elasticModulus(), Unit.MPA));
        Opening largest = member.openings().stream()
                .reduce((first, next) -> next.height() > first.height()
                                || (next.height() == first.height() && next.length() > first.length())
                        ? next
                        : first)
                .orElseThrow();
        PerforatedStub stub = new PerforatedStub(shape, largest, NetSection.at(shape, largest), steel);
        double squash = stub.netArea().value() * steel.fy().value();
        if (worst.isPresent()
                && compression(worst.get())
                        > (isBent(worst.get(), shape) ? LEAST_WITH_BENDING : LEAST_COMPRESSION) * squash) {
            compare(subject, stub, worst.get(), findings);
        }
    }

    private static void compare(Subject subject, PerforatedStub stub, Loading loading, Findings findings) {
        Member member = subject.member();
        ContinuousStrength steel = stub.steel();
        Term area = Term.given("A_g", stub.shape().profile().area(), Unit.MM2);
        Term netArea = stub.netArea();
        Term atOpening = stub.stripAtOpening();
        Term byPlate = stub.plateFormula();
        FiniteStrip.Buckle solid = FiniteStrip.of(stub.shape(), steel.modulus().value())
                .least(Math.min(
                        member.length(),
                        5 * Math.max(stub.shape().depth(), stub.shape().width())));
        Term byStrips = Term.given(
                "sigma_cr,solid",
                solid.stress(),
                Unit.MPA,
                "by finite strips, at a half-wave of " + Unit.MM.text(solid.halfWave()));
        Term gamma = subject.factors().gammaM0();
        Term csmAtOpening = netArea.times(steel.stress(atOpening)).over(gamma).named("N_csm,Rd", Unit.KN);
        Term csmByPlate = netArea.times(steel.stress(byPlate)).over(gamma).named("N_csm,Rd", Unit.KN);
        Term global = DirectStrength.global(
                area.times(steel.fy()).named("P_y", Unit.KN), DirectStrength.criticalForce(member, stub.shape()));
        Term netSquash = netArea.times(steel.fy()).named("P_y,net", Unit.KN);
        Term dsm = DirectStrength.local(
                global, area.times(byStrips).min(netArea.times(atOpening)).named("P_crl", Unit.KN), netSquash);
        Term dsmByPlate = Term.given(
                "P_nl,plate",
                DirectStrength.local(global, area.times(byPlate), netSquash).value(),
                Unit.KN,
                "with the plate formula in place of finite strips");
        Term centred = stub.byStandard(false);
        Term eccentric = stub.byStandard(true);
        Term force = Term.given("N_Ed", compression(loading), Unit.KN, "the greatest compression");
        Place middle = Place.at(member.length() / 2);
        add(
                findings,
                CheckId.COMPARE_CSM,
                Place.opening(member.web(), stub.opening()),
                loading,
                Comparison.of(force, csmAtOpening, CSM_AT_OPENING).with(centred, eccentric));
        add(
                findings,
                CheckId.COMPARE_CSM,
                middle,
                loading,
                Comparison.of(force, csmByPlate, CSM_BY_PLATE).with(byStrips, centred, eccentric));
        add(
                findings,
                CheckId.COMPARE_DSM,
                middle,
                loading,
                Comparison.of(force, dsm, DSM).with(byPlate, dsmByPlate));
        findings.exhibit(new Listing(
                "Resistance to compression alone, at opening " + member.web().numberOf(stub.opening()),
                List.of("Method", "Local buckling stress", "Resistance"),
                List.of(
                        row("prEN 1993-1-13 without the eccentricity", null, centred),
                        row("prEN 1993-1-13 with the eccentricity", null, eccentric),
                        row("Continuous strength, tees by finite strips", atOpening, csmAtOpening),
                        row(
                                "Continuous strength, solid section by finite strips",
                                byStrips,
                                netArea.times(steel.stress(byStrips.min(atOpening)))
                                        .over(gamma)),
                        row("Continuous strength, most slender plate", byPlate, csmByPlate),
                        row("Direct strength, by finite strips", byStrips, dsm),
                        row("Direct strength, most slender plate", byPlate, dsmByPlate))));
        if (isBent(loading, stub.shape())) {
            findings.note(StrengthNote.COMPRESSION_ALONE_COMPARED.note(
                    "compare.csm and compare.dsm take the compression alone, and leave out the member's bending."));
        }
    }

    private static void add(Findings findings, CheckId id, Place place, Loading loading, Comparison comparison) {
        findings.add(
                id,
                place,
                loading.combination(),
                comparison.advisory(true),
                factor -> factor * comparison.utilisation());
    }

    private static List<String> row(String method, @Nullable Term stress, Term resistance) {
        return List.of(method, stress == null ? "" : Unit.MPA.text(stress.value()), Unit.KN.text(resistance.value()));
    }

    private static boolean isBent(Loading loading, ISection shape) {
        return Math.abs(loading.diagram().peak(Component.MY).value()) > 0.01 * compression(loading) * shape.depth();
    }

    private static double compression(Loading loading) {
        return -loading.diagram().lowest(Component.N).value();
    }
}
