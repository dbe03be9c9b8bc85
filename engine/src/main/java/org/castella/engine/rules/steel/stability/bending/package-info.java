/** Lateral-torsional buckling of steel members in bending, EN 1993-1-1, 6.3.2, and what it needs of the moment diagram. Internal. */
@NullMarked
package org.castella.engine.rules.steel.stability.bending;

import org.jspecify.annotations.NullMarked;
