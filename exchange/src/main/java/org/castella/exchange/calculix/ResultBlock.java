package org.castella.exchange.calculix;

import java.util.List;
import java.util.Map;

/**
 * One field of a result file, at one time.
 *
 * @param name such as DISP, FORC, STRESS or PE
 * @param time the total time of a static step, or a buckling factor
 * @param values the components at each node, by its number
 */
public record ResultBlock(String name, double time, Map<Integer, List<Double>> values) {}
