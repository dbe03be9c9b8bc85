/**
 * Finds the frame's buckling modes that the forces leave out, and gives each run those in which it takes part.
 * Internal.
 */
@NullMarked
package org.castella.engine.assembly.runs.modes;

import org.jspecify.annotations.NullMarked;
