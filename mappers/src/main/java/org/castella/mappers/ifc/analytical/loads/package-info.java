/** Reads an analysis model's load cases, loads and combinations, and brings the loads on slabs to the beams. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical.loads;

import org.jspecify.annotations.NullMarked;
