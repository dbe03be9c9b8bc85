/** Buckling resistance of whole steel members, EN 1993-1-1, 6.3. Internal. */
@NullMarked
package org.castella.engine.rules.steel.stability;

import org.jspecify.annotations.NullMarked;
