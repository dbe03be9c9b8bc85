/** Finds the opening elements, provisions for voids and ducts of a model, and decides which members they pass through. Internal. */
@NullMarked
package org.castella.mappers.ifc.physical.voids;

import org.jspecify.annotations.NullMarked;
