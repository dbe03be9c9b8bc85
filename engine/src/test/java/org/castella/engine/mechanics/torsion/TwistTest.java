package org.castella.engine.mechanics.torsion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.castella.engine.model.forces.ForceDiagram;
import org.castella.engine.model.forces.InternalForces;
import org.castella.engine.model.forces.Piece;
import org.junit.jupiter.api.Test;

/** Expected values are the closed forms of Vlasov's equation. */
class TwistTest {
    private static final double GIT = 7e10;
    private static final double L = 6000;
    private static final double T = 2e6;
    private static final double[] DECAYS = {5, 400, 1900, 20_000};

    @Test
    void aCentralTorqueBetweenForks() {
        for (double a : DECAYS) {
            Twist twist = shaft(a, false, 0, L).under(torque(0, T / 2, T / 2, L / 2, -T / 2, -T / 2, L));
            double k = L / 2 / a;
            assertClose(twist.at(L / 2).bimoment(), T * a / 2 * Math.tanh(k));
            assertClose(twist.at(L / 2).angle(), T * a / 2 / GIT * (k - Math.tanh(k)));
            assertClose(twist.at(0).stVenant(), T / 2 * (1 - 1 / Math.cosh(k)));
            assertClose(Math.abs(twist.at(L / 2).warping()), T / 2);
        }
    }

    @Test
    void aSpreadTorqueBetweenForksAndBetweenFixedEnds() {
        double m = T / L;
        for (double a : DECAYS) {
            double k = L / 2 / a;
            Twist forked = shaft(a, false, 0, L).under(torque(0, T / 2, -T / 2, L));
            assertClose(forked.at(L / 2).bimoment(), m * a * a * (1 - 1 / Math.cosh(k)));
            assertClose(forked.at(L / 2).angle(), m * a * a / GIT * (k * k / 2 + 1 / Math.cosh(k) - 1));
            Twist fixed = shaft(a, true, 0, L).under(torque(0, T / 2, -T / 2, L));
            assertClose(fixed.at(0).bimoment(), m * a * a * (1 - k / Math.tanh(k)));
        }
    }

    @Test
    void aCantileverWhoseRootCannotWarp() {
        for (double a : DECAYS) {
            Twist twist = new Shaft(GIT, GIT * a * a, List.of(0.0), true, false).under(torque(0, T, T, L));
            assertClose(twist.at(0).bimoment(), -T * a * Math.tanh(L / a));
            assertClose(twist.at(L).angle(), T / GIT * (L - a * Math.tanh(L / a)));
        }
    }

    @Test
    void twoLikeSpansWarpAsOneThatIsFixedAtTheirSupport() {
        double a = 1900;
        Twist two = shaft(a, false, 0, L, 2 * L).under(torque(0, T, -T, 2 * L));
        Twist one = new Shaft(GIT, GIT * a * a, List.of(0.0, L), false, true).under(torque(0, T / 2, -T / 2, L));
        for (double x : new double[] {1000, 4100, L}) {
            assertClose(two.at(x).bimoment(), one.at(x).bimoment());
        }
        assertThat(two.at(L).angle()).isCloseTo(0, within(1e-12));
    }

    @Test
    void aUniformTorqueBetweenForksDoesNotWarp() {
        for (boolean fixed : new boolean[] {false, true}) {
            Twist.State state =
                    shaft(1900, fixed, 0, L).under(torque(0, T, T, L)).at(700);
            assertThat(state.bimoment()).isCloseTo(0, within(1e-3));
            assertThat(state.angle()).isCloseTo(0, within(1e-12));
            assertClose(state.stVenant(), T);
            assertClose(state.turn(), T * L / GIT);
        }
    }

    @Test
    void aSectionThatDoesNotWarpTwistsAsStVenantSays() {
        Twist twist = shaft(0, false, 0, L).under(torque(0, T / 2, -T / 2, L));
        assertClose(twist.at(L / 2).angle(), T * L / 8 / GIT);
    }

    @Test
    void splittingTheDiagramChangesNothing() {
        Shaft shaft = shaft(1900, false, 0, L);
        ForceDiagram whole = torque(0, T, -T / 3, L);
        ForceDiagram split = ForceDiagram.joined(
                List.of(whole.between(0, 2000), whole.between(2000, 2000.01), whole.between(2000.01, L)));
        assertClose(
                shaft.under(split).at(2500).bimoment(),
                shaft.under(whole).at(2500).bimoment());
    }

    private static Shaft shaft(double decay, boolean fixed, double... forks) {
        return new Shaft(GIT, GIT * decay * decay, Arrays.stream(forks).boxed().toList(), fixed, fixed);
    }

    /** A place, the torque after it, the torque before the next place, that place, and so on. */
    private static ForceDiagram torque(double... line) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i + 3 < line.length; i += 3) {
            pieces.add(Piece.between(
                    line[i],
                    new InternalForces(0, 0, 0, line[i + 1], 0, 0),
                    line[i + 3],
                    new InternalForces(0, 0, 0, line[i + 2], 0, 0)));
        }
        return new ForceDiagram(pieces);
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(1e-3));
    }
}
