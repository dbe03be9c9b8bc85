package org.castella.engine.result;

import java.util.List;

/**
 * The deflected shape under the worst SLS combination, positive towards the bottom flange.
 *
 * @param largest the greatest size, which occurs at x
 */
public record Deflection(String combination, double x, double largest, List<Chart.Point> curve) implements Exhibit {}
