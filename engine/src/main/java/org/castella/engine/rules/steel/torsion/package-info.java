/** Open sections in torsion, EN 1993-1-1, 6.2.7 and EN 1993-6, Annex A. Internal. */
@NullMarked
package org.castella.engine.rules.steel.torsion;

import org.jspecify.annotations.NullMarked;
