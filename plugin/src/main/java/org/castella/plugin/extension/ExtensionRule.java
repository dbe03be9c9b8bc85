package org.castella.plugin.extension;

import java.util.Arrays;
import java.util.List;
import org.castella.api.spi.ExtraCheck;
import org.castella.api.spi.Forces;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.material.Steel;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Opening;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.rules.check.Comparison;
import org.castella.engine.rules.check.Findings;
import org.castella.engine.rules.check.Rule;
import org.castella.engine.rules.check.Subject;

/** Adapts an extension's {@link ExtraCheck} to Castella's own {@link Rule}. */
public record ExtensionRule(ExtraCheck extra) implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {
        Clause clause = Clause.of(extra.source(), "", extra.title(), Basis.OWN);
        findings.sweep(
                CheckId.of(extra.id(), extra.title()),
                Place.at(0),
                subject.uls(),
                loading -> extra.check(new LoadedBeam(subject.member(), loading.diagram()))
                        .map(outcome -> {
                            Unit unit = Arrays.stream(Unit.values())
                                    .filter(known -> known.label().equals(outcome.unit()))
                                    .findFirst()
                                    .orElse(Unit.NONE);
                            return Comparison.of(
                                            Term.given("E_d", outcome.demand(), unit),
                                            Term.given("R_d", outcome.resistance(), unit),
                                            clause)
                                    .at(outcome.x());
                        })
                        .orElse(null));
    }

    private record LoadedBeam(Member member, ForceDiagram diagram) implements ExtraCheck.Beam {
        @Override
        public String name() {
            return member.name();
        }

        @Override
        public double length() {
            return member.length();
        }

        @Override
        public double depth() {
            return member.section().depth();
        }

        @Override
        public double area() {
            return member.section().properties().area();
        }

        @Override
        public double elasticModulusY() {
            return member.section().properties().welY();
        }

        @Override
        public double yieldStrength() {
            return member.material() instanceof Steel steel
                    ? steel.fy(member.section().thickness())
                    : Double.NaN;
        }

        @Override
        public List<Double> openings() {
            return member.openings().stream().map(Opening::x).toList();
        }

        @Override
        public List<Double> stations() {
            return Arrays.stream(diagram.stations()).boxed().toList();
        }

        @Override
        public Forces forcesAt(double x) {
            InternalForces forces = diagram.at(x);
            return new Forces(forces.n(), forces.vy(), forces.vz(), forces.mx(), forces.my(), forces.mz());
        }
    }
}
