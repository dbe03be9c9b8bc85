/** The class, the effective moduli and the shear areas of each shape of steel section, EN 1993-1-1, 5.5 and 6.2. Internal. */
@NullMarked
package org.castella.engine.rules.steel.section.shape;

import org.jspecify.annotations.NullMarked;
