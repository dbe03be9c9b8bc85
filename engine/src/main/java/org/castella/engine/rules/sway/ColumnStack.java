package org.castella.engine.rules.sway;

import java.util.ArrayList;
import java.util.List;
import org.castella.engine.model.structure.Bar;

/**
 * One column of a building: upright bars that stand on one another.
 *
 * @param bars from the bottom up
 * @param floors the foot, the nodes where floors and roofs come in, and the head, from the bottom up
 */
record ColumnStack(List<Bar> bars, List<Floor> floors) {
    /** @param below how many of the bars are below it */
    record Floor(String node, double height, int below) {}

    /** A length of a column between two floors. */
    record Storey(String label, Floor foot, Floor head) {
        double height() {
            return head.height() - foot.height();
        }
    }

    /** Each storey, and the whole height if there are several. */
    List<Storey> storeys() {
        List<Storey> storeys = new ArrayList<>();
        for (int i = 1; i < floors.size(); i++) {
            storeys.add(new Storey("storey " + i, floors.get(i - 1), floors.get(i)));
        }
        if (storeys.size() > 1) {
            storeys.add(new Storey("overall", floors.get(0), floors.get(floors.size() - 1)));
        }
        return storeys;
    }

    List<Bar> barsOf(Storey storey) {
        return bars.subList(storey.foot().below(), storey.head().below());
    }
}
