package org.castella.frames;

import static org.castella.frames.SteelFrame.Freedom.RX;
import static org.castella.frames.SteelFrame.Freedom.UX;
import static org.castella.frames.SteelFrame.Freedom.UY;
import static org.castella.frames.SteelFrame.Freedom.UZ;

import java.util.List;
import java.util.Set;
import org.castella.frames.Draft.Line;
import org.castella.frames.Member.Hinges;

/** Warren and Pratt trusses with continuous chords, borne at the ends of the top chord. */
final class Trusses {
    private final Dice dice;
    private final boolean pratt;
    private final int panels;
    private final double panel;
    private final double depth;
    private final double bay;
    private final Role chords;
    private final Hinges joints;
    /** In N/mm². */
    private final double permanent;

    private final double imposed;

    private record Truss(Line top, Line bottom) {}

    Trusses(Dice dice) {
        this.dice = dice;
        pratt = dice.chance(0.5);
        panels = pratt ? 2 * dice.count(2, 3) : dice.count(4, 6);
        panel = dice.length(2000, 3000);
        depth = dice.length(1200, 1800);
        bay = dice.length(4500, 6500);
        chords = dice.chance(0.6) ? Role.STRUT : Role.COLUMN;
        joints = dice.chance(0.6) ? Hinges.BOTH : Hinges.NONE;
        permanent = dice.between(0.6e-3, 1.5e-3);
        imposed = dice.between(0.8e-3, 1.5e-3);
    }

    SteelFrame plane() {
        Draft draft = new Draft(/* plane= */ true);
        Line top = truss(draft, 0).top();
        top.inner().forEach(node -> draft.weigh(node, permanent * bay * panel, imposed * bay * panel));
        top.stated(dice.chance(0.6) ? Holds.top(top.inner()) : Holds.NONE);
        return draft.frame();
    }

    /** Two trusses under purlins, with stays to the ends of their bottom chords. The roof may lack its bracing. */
    SteelFrame roof() {
        Draft draft = new Draft(/* plane= */ false);
        List<Truss> pair = List.of(truss(draft, 0), truss(draft, bay));
        Line near = pair.get(0).top();
        Line far = pair.get(1).top();
        for (int k = 1; k < panels; k++) {
            draft.link("purlin", Role.BEAM, near.node(k), far.node(k)).weigh(permanent * panel, imposed * panel);
        }
        if (dice.chance(0.75)) {
            for (int k = 0; k < panels; k++) {
                draft.link("roofbrace", Role.STRUT, near.node(k), far.node(k + 1));
            }
            pair.forEach(truss -> truss.top().held(Holds.top(truss.top().inner())));
        }
        int last = pair.get(0).bottom().nodes().size() - 1;
        for (int end = 0; end < 2; end++) {
            int corner = pair.get(0).bottom().node(end * last);
            draft.link("tie", Role.STRUT, corner, pair.get(1).bottom().node(end * last));
            draft.link("stay", Role.STRUT, corner, far.node(end * panels));
        }
        return draft.frame();
    }

    private Truss truss(Draft draft, double y) {
        double span = panels * panel;
        double inset = pratt ? panel : panel / 2;
        Line top = draft.member("top", chords, draft.node(0, y, depth), draft.node(span, y, depth), panels)
                .lengthY(panel);
        Line bottom = draft.member(
                        "bottom",
                        chords,
                        draft.node(inset, y, 0),
                        draft.node(span - inset, y, 0),
                        panels - (pratt ? 2 : 1))
                .lengthY(panel);
        draft.support(top.node(0), Set.of(UX, UY, UZ, RX));
        draft.support(top.node(panels), Set.of(UY, UZ, RX));
        for (int k = 0; k < panels; k++) {
            if (!pratt) {
                web(draft, "diagonal", top.node(k), bottom.node(k));
                web(draft, "diagonal", top.node(k + 1), bottom.node(k));
                continue;
            }
            boolean left = k < panels / 2;
            web(draft, "diagonal", top.node(left ? k : k + 1), bottom.node(left ? k : k - 1));
            if (k > 0) {
                web(draft, "post", bottom.node(k - 1), top.node(k));
            }
        }
        return new Truss(top, bottom);
    }

    private void web(Draft draft, String word, int from, int to) {
        draft.member(word, Role.STRUT, from, to, 1).hinged(joints);
    }
}
