package org.castella.engine.rules.vierendeel.bars;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.mechanics.vierendeel.Layout;
import org.castella.engine.mechanics.vierendeel.ModelKind;
import org.castella.engine.mechanics.vierendeel.VierendeelBar;
import org.castella.engine.model.forces.InternalForces;

/** Finds the combinations that can govern a bar, so that the working is made for those alone. They keep their order. */
final class GoverningCombinations {
    /** Far more than the rounding between a utilisation with its working and without. */
    private static final double NEAR = 1 - 1e-9;

    /** One combination's forces in a bar, and the member's beside it. */
    private static final class InBar {
        private final DesignForces state;
        private final CutForces[] cuts;
        private final InternalForces whole;

        InBar(DesignForces state, CutForces[] cuts, InternalForces whole) {
            this.state = state;
            this.cuts = cuts;
            this.whole = whole;
        }

        boolean covers(InBar other) {
            boolean covers = cuts.length == other.cuts.length
                    && reaches(whole.my(), other.whole.my())
                    && reaches(whole.n(), other.whole.n())
                    && Math.abs(whole.vz()) >= Math.abs(other.whole.vz())
                    && Math.abs(whole.mz()) >= Math.abs(other.whole.mz());
            for (int i = 0; covers && i < cuts.length; i++) {
                covers = cuts[i].covers(other.cuts[i]);
            }
            return covers;
        }

        private static boolean reaches(double larger, double smaller) {
            return larger >= 0 ? 0 <= smaller && smaller <= larger : larger <= smaller && smaller <= 0;
        }
    }

    private GoverningCombinations() {}

    static List<DesignForces> of(BarResistances.Test test, Layout layout, List<DesignForces> states) {
        if (layout.kind() == ModelKind.LITERAL || states.size() < 2) {
            return states;
        }
        VierendeelBar bar = layout.element(test.bar());
        return switch (bar.kind()) {
            case CHORD, POST -> uncovered(test.bar(), bar, states);
            case STIFF_CHORD -> nearWorst(test, states);
            case SOLID, BRACE -> states;
        };
    }

    /** A tee's or a post's check grows with the size of each force, so a combination that another exceeds in all cannot govern. */
    private static List<DesignForces> uncovered(int index, VierendeelBar bar, List<DesignForces> states) {
        InBar[] kept = new InBar[states.size()];
        int count = 0;
        for (DesignForces state : states) {
            InBar next = new InBar(
                    state,
                    state.in(index),
                    bar.kind() == VierendeelBar.Kind.CHORD ? state.member().at(bar.middle()) : InternalForces.ZERO);
            boolean covered = false;
            for (int i = 0; i < count && !covered; i++) {
                covered = kept[i].covers(next);
            }
            if (!covered) {
                int left = 0;
                for (int i = 0; i < count; i++) {
                    if (!next.covers(kept[i])) {
                        kept[left++] = kept[i];
                    }
                }
                kept[left] = next;
                count = left + 1;
            }
        }
        List<DesignForces> uncovered = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            uncovered.add(kept[i].state);
        }
        return uncovered;
    }

    /** For a bar with no outline to check. A NaN keeps them all, so that it is seen. */
    private static List<DesignForces> nearWorst(BarResistances.Test test, List<DesignForces> states) {
        double[] utilisations = new double[states.size()];
        double most = 0;
        for (int i = 0; i < utilisations.length; i++) {
            DesignForces state = states.get(i);
            for (CutForces cut : state.in(test.bar())) {
                utilisations[i] = Math.max(utilisations[i], test.section().utilisation(cut, state.member()));
            }
            most = Math.max(most, utilisations[i]);
        }
        List<DesignForces> near = new ArrayList<>();
        for (int i = 0; i < utilisations.length; i++) {
            if (!(utilisations[i] < NEAR * most)) {
                near.add(states.get(i));
            }
        }
        return near;
    }
}
