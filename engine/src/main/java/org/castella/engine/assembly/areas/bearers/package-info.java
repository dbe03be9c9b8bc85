/** Finds the beams and columns on which a panel bears, and tells them from its bracing. Internal. */
@NullMarked
package org.castella.engine.assembly.areas.bearers;

import org.jspecify.annotations.NullMarked;
