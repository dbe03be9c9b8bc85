/** Flexural and torsional buckling of steel members in compression, EN 1993-1-1, 6.3.1. Internal. */
@NullMarked
package org.castella.engine.rules.steel.stability.compression;

import org.jspecify.annotations.NullMarked;
