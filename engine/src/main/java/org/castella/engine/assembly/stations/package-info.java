/** Force diagrams rebuilt by equilibrium from another program's values at a few points. Internal. */
@NullMarked
package org.castella.engine.assembly.stations;

import org.jspecify.annotations.NullMarked;
