package org.castella.engine.rules.steel.stability.bending;

import org.castella.engine.base.trace.Term;

/**
 * Lateral-torsional buckling under one combination, at the size at which that is given.
 *
 * @param at the cross-section whose moment is checked
 */
public record LateralMode(CriticalSection at, Term slenderness, Term chi, Term resistance) {}
