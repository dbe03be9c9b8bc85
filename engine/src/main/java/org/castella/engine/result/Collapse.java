package org.castella.engine.result;

/**
 * What the nonlinear finite-element analysis found, as multiples of a combination.
 *
 * @param loadFactor NaN after a linear run
 * @param criticalFactor of elastic buckling
 * @param peak a real peak was passed; otherwise the load factor is a lower bound
 * @param deflection linear, under the combination, in mm
 * @param rulesFactor the design rules' load factor under the same combination
 */
public record Collapse(
        String combination,
        double loadFactor,
        double criticalFactor,
        boolean peak,
        double deflection,
        double rulesFactor)
        implements Exhibit {}
