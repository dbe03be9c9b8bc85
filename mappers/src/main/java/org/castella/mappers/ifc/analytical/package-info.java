/** Reads IFC's structural analysis view into the engine's model: first the frame, then its loads, then any results. Internal. */
@NullMarked
package org.castella.mappers.ifc.analytical;

import org.jspecify.annotations.NullMarked;
