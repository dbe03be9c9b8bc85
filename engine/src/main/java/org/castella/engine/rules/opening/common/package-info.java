/**
 * What all the rules for openings share: the beam and its steel, the forces at an opening, clauses, notes and
 * settings. Internal.
 */
@NullMarked
package org.castella.engine.rules.opening.common;

import org.jspecify.annotations.NullMarked;
