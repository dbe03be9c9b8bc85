package org.castella.frames;

import java.util.ArrayList;
import java.util.List;
import org.castella.frames.Draft.Line;

/** Cantilevers from a wall or from columns, joined by a fascia and purlins, which hold them only if braced on plan. */
final class Canopies {
    private Canopies() {}

    static SteelFrame draw(Dice dice) {
        Draft draft = new Draft(/* plane= */ false);
        double reach = dice.length(2500, 5000);
        double bay = dice.length(3000, 5000);
        double level = dice.length(3000, 4000);
        int panels = dice.count(1, 3);
        boolean onColumns = dice.chance(0.4);
        boolean braced = dice.chance(0.4);
        double permanent = dice.between(0.4e-3, 0.8e-3);
        double imposed = dice.between(0.6e-3, 1.5e-3);
        List<Line> arms = new ArrayList<>();
        for (int i = 0, count = dice.count(2, 4); i < count; i++) {
            int root = draft.node(0, i * bay, level);
            Line arm = draft.member("arm", Role.BEAM, root, draft.node(reach, i * bay, level), panels)
                    .cantilever();
            arms.add(arm.held(braced ? Holds.top(arm.nodes().subList(1, panels + 1)) : Holds.NONE));
            int foot = onColumns ? draft.node(0, i * bay, 0) : root;
            draft.support(foot, Draft.FIXED);
            if (onColumns) {
                draft.member("column", Role.COLUMN, foot, root, 1).sways(true);
            }
        }
        for (int i = 1; i < arms.size(); i++) {
            for (int k = onColumns ? 0 : 1; k <= panels; k++) {
                double width = reach / panels * (k == 0 || k == panels ? 0.5 : 1);
                int from = arms.get(i - 1).node(k);
                draft.link(
                                k == panels ? "fascia" : "purlin",
                                Role.BEAM,
                                from,
                                arms.get(i).node(k))
                        .weigh(permanent * width, imposed * width);
            }
        }
        for (int k = 0; braced && k < panels; k++) {
            draft.link("planbrace", Role.STRUT, arms.get(0).node(k), arms.get(1).node(k + 1));
        }
        if (onColumns) {
            draft.link("brace", Role.STRUT, draft.node(0, 0, 0), arms.get(1).node(0));
        }
        return draft.frame();
    }
}
