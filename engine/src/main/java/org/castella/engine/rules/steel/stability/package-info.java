/**
 * The buckling checks of whole steel members, EN 1993-1-1, 6.3. The packages below find the resistances to compression and
 * to bending alone; this one checks them, and combines them by 6.3.3 and 6.3.4. Internal.
 */
@NullMarked
package org.castella.engine.rules.steel.stability;

import org.jspecify.annotations.NullMarked;
