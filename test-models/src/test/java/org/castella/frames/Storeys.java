package org.castella.frames;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.Draft.Line;
import org.castella.frames.Member.Hinges;
import org.castella.frames.SteelFrame.Action;

/** Multi-storey frames with continuous columns: one plane frame, or two that are tied and braced to each other. */
final class Storeys {
    private final boolean sway;
    private final boolean plane;
    private final int storeys;
    private final int bays;
    private final double height;
    private final double span;
    private final double spacing;
    private final boolean slab;
    private final boolean floorsStated;
    private final boolean fixed;
    /** In N/mm². */
    private final double permanent;

    private final double imposed;
    private final double wind;

    Storeys(Dice dice, boolean sway) {
        this.sway = sway;
        plane = dice.chance(0.5);
        storeys = dice.count(2, plane ? 4 : 3);
        bays = dice.count(1, plane ? 3 : 2);
        height = dice.length(3000, 4200);
        span = dice.length(5000, 8000);
        spacing = dice.length(4000, 6000);
        slab = dice.chance(0.5);
        floorsStated = dice.chance(0.6);
        fixed = sway && dice.chance(0.6);
        permanent = dice.between(2e-3, 4e-3);
        imposed = dice.between(1.5e-3, 3e-3);
        wind = dice.between(0.5e-3, 1e-3);
    }

    SteelFrame draw() {
        Draft draft = new Draft(plane);
        List<Line> near = frame(draft, 0);
        if (!plane) {
            List<Line> far = frame(draft, spacing);
            for (int i = 0; i <= bays; i++) {
                for (int k = 1; k <= storeys; k++) {
                    int floor = far.get(i).node(k);
                    draft.link("tie", Role.STRUT, near.get(i).node(k), floor);
                    draft.link("crossbrace", Role.STRUT, near.get(i).node(k - 1), floor);
                    draft.force(Action.WIND, near.get(i).node(k), Vector3.Y.times(wind * height * span / 2));
                }
            }
        }
        return draft.frame();
    }

    private List<Line> frame(Draft draft, double y) {
        double width = plane ? spacing : spacing / 2;
        List<Line> columns = new ArrayList<>();
        for (int i = 0; i <= bays; i++) {
            int base = draft.node(i * span, y, 0);
            draft.support(base, fixed ? Draft.FIXED : Draft.BASE);
            Line column = draft.member("column", Role.COLUMN, base, draft.node(i * span, y, storeys * height), storeys)
                    .lengthY(height)
                    .group(i == 0 || i == bays ? "outer columns" : "inner columns")
                    .sways(sway);
            if (!plane) {
                column.held(Holds.both(column.inner()));
            } else if (floorsStated) {
                column.stated(Holds.both(column.inner()));
            }
            columns.add(column);
        }
        for (int k = 1; k <= storeys; k++) {
            for (int i = 0; i < bays; i++) {
                int from = columns.get(i).node(k);
                draft.member("beam", Role.BEAM, from, columns.get(i + 1).node(k), 1)
                        .hinged(sway ? Hinges.NONE : Hinges.BOTH)
                        .weigh(permanent * width, imposed * width)
                        .stated(slab ? Holds.SLAB : Holds.NONE);
            }
            if (!sway) {
                int below = columns.get(1).node(k - 1);
                draft.link("brace", Role.STRUT, below, columns.get(0).node(k));
            }
            draft.force(Action.WIND, columns.get(0).node(k), Vector3.X.times(wind * height * width));
        }
        return columns;
    }
}
