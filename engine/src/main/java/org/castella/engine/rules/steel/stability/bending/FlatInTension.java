package org.castella.engine.rules.steel.stability.bending;

import java.util.List;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.SpanLoad;
import org.castella.engine.model.member.Member;
import org.castella.engine.model.member.Restraints;
import org.castella.engine.model.section.FlatBar;

/** Tension steadies a flat against lateral-torsional buckling. */
final class FlatInTension {
    /** What is left of the tension if its loads are favourable. */
    private static final double RELIED_ON = 2.0 / 3;

    private FlatInTension() {}

    /**
     * A lower bound to the critical factor α on the moments and loads, with no bending stiffness; zero where it does not
     * apply. Between two forks θ² ≤ L/4 ∫θ′², so by energy the flat is stable while
     * α² (M² + M Q L/4)/T + α Q h L/8 ≤ G I_t, for loads Q on its edge.
     */
    static double criticalFactor(Member member, ForceDiagram diagram, List<SpanLoad> loads) {
        double tension = RELIED_ON * diagram.lowest(Component.N).value();
        double moment = Math.abs(diagram.peak(Component.MY).value());
        Restraints restraints = member.restraints();
        if (!(member.section() instanceof FlatBar flat)
                || tension <= 0
                || moment == 0
                || restraints.start() == Restraints.End.FREE
                || restraints.end() == Restraints.End.FREE
                || restraints.inPlane(member.length()).size() > 2) {
            return 0;
        }
        double reach = loads.stream().mapToDouble(FlatInTension::size).sum() * member.length() / 4;
        double square = moment * (moment + reach) / tension;
        double linear = reach * flat.depth() / 2;
        double stiffness = member.material().shearModulus() * flat.properties().it();
        return 2 * stiffness / (linear + Math.sqrt(linear * linear + 4 * square * stiffness));
    }

    private static double size(SpanLoad load) {
        return load instanceof SpanLoad.Spread spread
                ? (Math.abs(spread.start()) + Math.abs(spread.end())) / 2 * (spread.to() - spread.from())
                : load instanceof SpanLoad.Point point ? Math.abs(point.force()) : 0;
    }
}
