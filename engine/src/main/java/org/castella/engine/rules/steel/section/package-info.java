/** Class and resistance of steel cross-sections, EN 1993-1-1, 5.5 and 6.2. Internal. */
@NullMarked
package org.castella.engine.rules.steel.section;

import org.jspecify.annotations.NullMarked;
