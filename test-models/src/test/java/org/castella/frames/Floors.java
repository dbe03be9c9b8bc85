package org.castella.frames;

import static org.castella.frames.SteelFrame.Freedom.RX;
import static org.castella.frames.SteelFrame.Freedom.RY;
import static org.castella.frames.SteelFrame.Freedom.RZ;
import static org.castella.frames.SteelFrame.Freedom.UX;
import static org.castella.frames.SteelFrame.Freedom.UY;
import static org.castella.frames.SteelFrame.Freedom.UZ;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.Draft.Line;
import org.castella.frames.Member.Hinges;
import org.castella.frames.SteelFrame.Action;

/** Primaries along X, split at the secondaries that they carry. A wall or bracing on plan may anchor those. */
final class Floors {
    private final Dice dice;
    private final Draft draft = new Draft(/* plane= */ false);
    private final double span;
    private final double bay;
    private final double level;
    private final int panels;
    private final boolean slab;
    /** In N/mm². */
    private final double permanent;

    private final double imposed;
    private final List<Line> primaries = new ArrayList<>();

    Floors(Dice dice) {
        this.dice = dice;
        span = dice.length(6000, 10_000);
        bay = dice.length(4000, 6500);
        level = dice.length(3000, 4500);
        panels = dice.count(2, 4);
        slab = dice.chance(0.4);
        permanent = dice.between(1e-3, 3e-3);
        imposed = dice.between(1.5e-3, 3e-3);
        for (int i = 0, count = dice.count(2, 3); i < count; i++) {
            int start = draft.node(0, i * bay, level);
            primaries.add(draft.member("primary", Role.BEAM, start, draft.node(span, i * bay, level), panels));
        }
    }

    SteelFrame onWalls() {
        for (Line primary : primaries) {
            draft.support(primary.node(0), Set.of(UX, UY, UZ, RX));
            draft.support(primary.node(panels), Set.of(UY, UZ, RX));
        }
        secondaries(1, panels - 1);
        if (dice.chance(0.45)) {
            for (int k = 1; k < panels; k++) {
                int wall = draft.node(k * span / panels, -bay, level);
                draft.support(wall, Set.of(UX, UY, UZ, RY));
                secondary(wall, primaries.get(0).node(k), 1);
            }
            anchor();
        } else if (dice.chance(0.5)) {
            braceOnPlan();
        }
        return withPost();
    }

    SteelFrame onColumns() {
        for (int i = 0; i < primaries.size(); i++) {
            Line primary = primaries.get(i).hinged(Hinges.BOTH);
            for (int end = 0; end < 2; end++) {
                int base = draft.node(end * span, i * bay, 0);
                int head = primary.node(end * panels);
                draft.support(base, Draft.BASE);
                draft.member("column", Role.COLUMN, base, head, 1);
                draft.weigh(head, dice.between(0, 150e3), dice.between(0, 100e3));
                if (i == 1) {
                    draft.link("brace", Role.STRUT, draft.node(end * span, 0, 0), head);
                    draft.force(Action.WIND, head, Vector3.Y.times(dice.between(10e3, 30e3)));
                }
            }
            draft.link("brace", Role.STRUT, draft.node(0, i * bay, 0), primary.node(panels));
            draft.force(Action.WIND, primary.node(0), Vector3.X.times(dice.between(10e3, 30e3)));
        }
        secondaries(0, panels);
        if (dice.chance(0.65)) {
            braceOnPlan();
        }
        return withPost();
    }

    private void secondaries(int first, int last) {
        for (int i = 1; i < primaries.size(); i++) {
            for (int k = first; k <= last; k++) {
                double share = k == 0 || k == panels ? 0.5 : 1;
                secondary(primaries.get(i - 1).node(k), primaries.get(i).node(k), share);
            }
        }
    }

    private void secondary(int from, int to, double share) {
        double width = share * span / panels;
        draft.link("secondary", Role.BEAM, from, to)
                .weigh(permanent * width, imposed * width)
                .stated(slab ? Holds.SLAB : Holds.NONE);
    }

    private void braceOnPlan() {
        for (int k = 0; k < panels; k++) {
            draft.link(
                    "planbrace",
                    Role.STRUT,
                    primaries.get(0).node(k),
                    primaries.get(1).node(k + 1));
        }
        anchor();
    }

    private void anchor() {
        primaries.forEach(primary -> primary.held(Holds.top(primary.inner())));
    }

    /** Some floors carry a column of the storey above. */
    private SteelFrame withPost() {
        if (dice.chance(0.4)) {
            int k = dice.count(1, panels - 1);
            Line primary = primaries.get(0);
            int head = draft.node(k * span / panels, 0, level + 3000);
            draft.member("post", Role.COLUMN, primary.node(k), head, 1).hinged(Hinges.START);
            draft.support(head, Set.of(UX, UY, RZ));
            draft.weigh(head, dice.between(30e3, 80e3), dice.between(20e3, 60e3));
            primary.stated(dice.chance(0.5) ? Holds.stiffener(primary.node(k)) : Holds.NONE);
        }
        return draft.frame();
    }
}
