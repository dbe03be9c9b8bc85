package org.castella.plugin.extension;

import java.util.Arrays;
import java.util.List;
import org.castella.api.spi.ExtraCheck;
import org.castella.api.spi.Forces;
import org.castella.engine.check.Comparison;
import org.castella.engine.check.Findings;
import org.castella.engine.check.Rule;
import org.castella.engine.check.Subject;
import org.castella.engine.forces.ForceDiagram;
import org.castella.engine.forces.InternalForces;
import org.castella.engine.material.Steel;
import org.castella.engine.member.Member;
import org.castella.engine.member.Opening;
import org.castella.engine.result.Basis;
import org.castella.engine.result.CheckId;
import org.castella.engine.result.Clause;
import org.castella.engine.result.Place;
import org.castella.engine.trace.Term;
import org.castella.engine.trace.Unit;

/** Another program's check, as one of our rules. */
public record ExtensionRule(ExtraCheck extra) implements Rule {
    @Override
    public void check(Subject subject, Findings findings) {
        Clause clause = Clause.of(extra.source(), "", extra.title(), Basis.OWN);
        findings.sweep(
                CheckId.of(extra.id(), extra.title()),
                Place.at(0),
                subject.uls(),
                loading -> extra.check(new View(subject.member(), loading.diagram()))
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

    private record View(Member member, ForceDiagram diagram) implements ExtraCheck.Beam {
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
