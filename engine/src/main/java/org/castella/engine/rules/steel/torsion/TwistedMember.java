package org.castella.engine.rules.steel.torsion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.castella.engine.base.trace.Term;
import org.castella.engine.base.trace.Unit;
import org.castella.engine.mechanics.torsion.Twist;
import org.castella.engine.model.forces.Component;
import org.castella.engine.model.forces.Cubic;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Piece;
import org.castella.engine.model.input.Run;
import org.castella.engine.model.member.Opening;
import org.jspecify.annotations.Nullable;

/**
 * What one combination's torque does to an open section. Signs are dropped, because warping adds to M_z in one flange
 * whichever way either acts. Each {@code factor} is a multiple of the combination.
 */
public final class TwistedMember {
    /**
     * In radians: the end slope of a beam at the ULS. The members that carry a beam turn its supports by up to this
     * much, and design takes them as forks all the same, so that much twist is left out.
     */
    private static final double USUAL_TURN = 0.03;

    private static final int DIVISIONS = 24;

    private final Twist twist;
    private final Run.Part part;
    private final ForceDiagram diagram;
    private final @Nullable WarpingFlanges flanges;
    private final boolean heldAllAlong;
    private final double netShare;
    private final double[] stations;
    private final Twist.State[] states;
    private final double[] moments;

    /**
     * @param part where the member lies on the shaft that twists
     * @param netShare I_t at the deepest opening over the solid section's */
    TwistedMember(
            Twist twist,
            Run.Part part,
            ForceDiagram diagram,
            @Nullable WarpingFlanges flanges,
            boolean heldAllAlong,
            double netShare) {
        this.twist = twist;
        this.part = part;
        this.diagram = diagram;
        this.flanges = flanges;
        this.heldAllAlong = heldAllAlong;
        this.netShare = netShare;
        stations = DoubleStream.concat(
                        Arrays.stream(twist.nodes()).map(part::own).distinct(),
                        IntStream.range(1, DIVISIONS).mapToDouble(i -> diagram.length() * i / DIVISIONS))
                .sorted()
                .toArray();
        states = Arrays.stream(stations).mapToObj(x -> twist.at(part.inRun(x))).toArray(Twist.State[]::new);
        moments = Arrays.stream(stations).map(x -> diagram.at(x).my()).toArray();
    }

    /** A cross-section's forces, already multiplied by the factor, with warping and twist as M_z and V_y. */
    public InternalForces equivalent(double x, InternalForces forces, double factor) {
        Twist.State state = twist.at(part.inRun(x));
        double mz = Math.abs(forces.mz()) + angle(state, factor) * Math.abs(forces.my());
        return flanges == null
                ? new InternalForces(forces.n(), forces.vy(), forces.vz(), forces.mx(), forces.my(), mz)
                : new InternalForces(
                        forces.n(),
                        Math.abs(forces.vy()) + flanges.shear(factor * state.warping()),
                        forces.vz(),
                        factor * state.stVenant() / netShare,
                        forces.my(),
                        mz + flanges.moment(factor * state.bimoment()));
    }

    /** How the M_z of {@link #equivalent} comes about. */
    public Term[] working(double x, InternalForces forces, double factor) {
        Twist.State state = twist.at(part.inRun(x));
        Term sum = Term.given("M_z,0", Math.abs(forces.mz()), Unit.KNM, "from the analysis")
                .plus(twistMoment(angle(state, factor), forces.my()));
        if (flanges == null) {
            return new Term[] {sum.named("M_z,Ed", Unit.KNM)};
        }
        Term bimoment = bimoment(factor * state.bimoment(), "");
        return new Term[] {
            flanges.stress(bimoment), sum.plus(flanges.moment(bimoment)).named("M_z,Ed", Unit.KNM)
        };
    }

    /** The greatest moment about z that the twist makes of M_y. */
    Term mostTwistMoment(double factor) {
        int worst = 0;
        for (int i = 1; i < states.length; i++) {
            if (angle(states[i], factor) * Math.abs(moments[i])
                    > angle(states[worst], factor) * Math.abs(moments[worst])) {
                worst = i;
            }
        }
        return Term.given(
                "M_z,phi",
                angle(states[worst], factor) * factor * Math.abs(moments[worst]),
                Unit.KNM,
                "the greatest twist times M_y, at a twist of " + Unit.DEGREES.text(angle(states[worst], factor)));
    }

    Term mostBimoment(double factor) {
        double most = 0;
        for (Twist.State state : states) {
            most = Math.max(most, Math.abs(state.bimoment()));
        }
        return bimoment(factor * most, "the greatest bimoment");
    }

    /** An upper bound to what torsion adds to M_z anywhere. */
    double mostSidewaysMoment() {
        return mostTwistMoment(1).value()
                + (flanges == null ? 0 : flanges.moment(mostBimoment(1).value()));
    }

    @Nullable
    WarpingFlanges flanges() {
        return flanges;
    }

    /** The diagram with the M_z of {@link #equivalent}, exact at each opening's centre and straight between points. */
    ForceDiagram onFlanges(List<Opening> openings) {
        TreeSet<Double> stops = new TreeSet<>();
        Arrays.stream(stations).forEach(stops::add);
        openings.forEach(opening -> stops.add(opening.x()));
        List<Piece> pieces = new ArrayList<>();
        for (Piece piece : diagram.pieces()) {
            double from = piece.from();
            for (double to : stops.subSet(piece.from(), false, piece.to(), false)) {
                if (to > from + 1 && to < piece.to() - 1) {
                    pieces.add(part(piece, from, to));
                    from = to;
                }
            }
            pieces.add(part(piece, from, piece.to()));
        }
        return new ForceDiagram(pieces);
    }

    private Piece part(Piece piece, double from, double to) {
        Cubic mz = Cubic.line(
                equivalent(from, piece.at(from), 1).mz(),
                equivalent(to, piece.at(to), 1).mz(),
                to - from);
        return Piece.of(from, to, c -> c == Component.MZ ? mz : piece.curve(c).from(from - piece.from()));
    }

    /** The twist that turns M_y towards z. A flange that is held all along takes that component of the load. */
    private double angle(Twist.State state, double factor) {
        return heldAllAlong
                ? 0
                : factor * Math.abs(state.angle())
                        + Math.max(0, factor * netShare * Math.abs(state.turn()) - USUAL_TURN);
    }

    private static Term twistMoment(double angle, double moment) {
        return Term.given("phi", angle, Unit.NONE, "the twist, in radians")
                .times(Term.given("M_y,Ed", Math.abs(moment), Unit.KNM))
                .named("M_z,phi", Unit.KNM);
    }

    private static Term bimoment(double value, String remark) {
        return Term.given("B_Ed", Math.abs(value), Unit.KNM2, remark);
    }
}
