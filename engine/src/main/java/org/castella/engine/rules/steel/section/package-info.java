/** The checks of steel cross-sections along a member and at its connected ends, EN 1993-1-1, 6.2. Internal. */
@NullMarked
package org.castella.engine.rules.steel.section;

import org.jspecify.annotations.NullMarked;
