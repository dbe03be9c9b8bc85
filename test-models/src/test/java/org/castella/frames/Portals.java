package org.castella.frames;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Vector3;
import org.castella.frames.Draft.Line;
import org.castella.frames.SteelFrame.Action;

/** Pitched portals, split at every purlin and rail. */
final class Portals {
    private final Dice dice;
    private final double span;
    private final double height;
    private final double rise;
    private final double bay;
    private final int purlinBays;
    private final int railBays;
    private final boolean fixed;
    /** In N/mm². */
    private final double permanent;

    private final double imposed;
    private final double wind;

    private record Portal(List<Line> columns, List<Line> rafters) {}

    Portals(Dice dice) {
        this.dice = dice;
        span = dice.length(10_000, 20_000);
        height = dice.length(4500, 7500);
        rise = Math.rint(span / 2 * dice.between(0.1, 0.25));
        bay = dice.length(4500, 6500);
        purlinBays = dice.count(3, 4);
        railBays = dice.count(2, 3);
        fixed = dice.chance(0.3);
        permanent = dice.between(0.3e-3, 0.6e-3);
        imposed = dice.between(0.5e-3, 0.9e-3);
        wind = dice.between(0.3e-3, 0.6e-3);
    }

    SteelFrame plane() {
        Draft draft = new Draft(/* plane= */ true);
        Portal portal = portal(draft, 0, bay);
        boolean purlins = dice.chance(0.6);
        boolean stays = dice.chance(0.5);
        boolean spread = dice.chance(0.5);
        double area = bay * span / 2 / purlinBays;
        for (Line rafter : portal.rafters()) {
            if (spread) {
                rafter.weigh(permanent * bay, imposed * bay);
            } else {
                rafter.inner().forEach(node -> draft.weigh(node, permanent * area, imposed * area));
                draft.weigh(rafter.node(purlinBays), permanent * area / 2, imposed * area / 2);
            }
            if (purlins) {
                rafter.stated(Holds.top(rafter.inner()));
                rafter.stated(stays ? Holds.both(List.of(rafter.node(1))) : Holds.NONE);
            }
        }
        if (purlins && stays) {
            portal.columns().forEach(column -> column.stated(Holds.both(column.inner())));
        }
        return draft.frame();
    }

    /** The first bay is braced. Where one diagonal crosses the whole wall, nothing anchors the rails. */
    SteelFrame hall() {
        Draft draft = new Draft(/* plane= */ false);
        int count = dice.count(2, 3);
        boolean railsAnchored = dice.chance(0.7);
        List<Portal> portals = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Portal portal = portal(draft, i * bay, i == 0 || i == count - 1 ? bay / 2 : bay);
            portal.rafters().forEach(rafter -> rafter.held(Holds.top(rafter.inner())));
            portal.columns().forEach(column -> column.held(railsAnchored ? Holds.both(column.inner()) : Holds.NONE));
            portals.add(portal);
        }
        for (int i = 1; i < count; i++) {
            for (int side = 0; side < 2; side++) {
                Portal near = portals.get(i - 1);
                Portal far = portals.get(i);
                roof(draft, near.rafters().get(side), far.rafters().get(side), side == 0, i == 1);
                Line one = near.columns().get(side);
                Line other = far.columns().get(side);
                for (int k = 1; k < railBays; k++) {
                    draft.link("rail", Role.STRUT, one.node(k), other.node(k));
                }
                int step = railsAnchored ? 1 : railBays;
                for (int k = 0; i == 1 && k < railBays; k += step) {
                    draft.link("wallbrace", Role.STRUT, one.node(k), other.node(k + step));
                }
            }
        }
        for (Line column : portals.get(0).columns()) {
            draft.force(Action.WIND, column.node(railBays), Vector3.Y.times(wind * span * height / 4));
        }
        return draft.frame();
    }

    private void roof(Draft draft, Line one, Line other, boolean ridge, boolean braced) {
        double width = span / 2 / purlinBays;
        for (int k = 0; k < purlinBays + (ridge ? 1 : 0); k++) {
            double carried = k == 0 ? width / 2 : width;
            draft.link("purlin", Role.BEAM, one.node(k), other.node(k)).weigh(permanent * carried, imposed * carried);
        }
        for (int k = 0; braced && k < purlinBays; k++) {
            draft.link("roofbrace", Role.STRUT, one.node(k), other.node(k + 1));
        }
    }

    private Portal portal(Draft draft, double y, double width) {
        List<Line> columns = new ArrayList<>();
        List<Line> rafters = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            int base = draft.node(side * span, y, 0);
            int eaves = draft.node(side * span, y, height);
            draft.support(base, fixed ? Draft.FIXED : Draft.BASE);
            columns.add(draft.member("column", Role.COLUMN, base, eaves, railBays)
                    .top(Vector3.X.times(2 * side - 1))
                    .group("columns at " + y)
                    .sways(true)
                    .load(Action.WIND, Vector3.X.times(wind * width * (side == 0 ? 0.7 : 0.3))));
            rafters.add(draft.member("rafter", Role.BEAM, eaves, draft.node(span / 2, y, height + rise), purlinBays)
                    .group("rafters at " + y)
                    .sways(true));
        }
        return new Portal(columns, rafters);
    }
}
