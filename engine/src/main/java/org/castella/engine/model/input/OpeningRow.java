package org.castella.engine.model.input;

import java.util.List;
import org.castella.engine.model.member.Opening;

/**
 * Like openings at even centres, as the user types them.
 *
 * @param centred the row is centred on the member, and the first opening's x is ignored
 * @param count zero for as many as fit
 * @param filled the cells that are closed, counted in this row from 1, or backwards from -1
 */
public record OpeningRow(
        Opening first, boolean centred, double spacing, int count, List<Integer> filled, String place) {
    public static OpeningRow single(Opening opening) {
        return new OpeningRow(opening, false, 0, 1, List.of(), "");
    }
}
